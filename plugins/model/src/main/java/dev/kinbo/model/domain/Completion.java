package dev.kinbo.model.domain;

import static dev.kinbo.model.form.Items.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Makes any solution one that a state can hold: every item that must be there is, and pins hold.
 */
public final class Completion {
  private Completion() {}

  /** The items that must be in one of these parts, and are not. */
  public static int[] missing(Domain domain, int[][] parts) {
    BitSet placed = new BitSet();
    Arrays.stream(parts).flatMapToInt(Arrays::stream).forEach(placed::set);
    return IntStream.range(0, domain.items())
        .filter(item -> !placed.get(item) && !domain.isOptional(item))
        .toArray();
  }

  /**
   * The parts of the nearest such solution, up to the last that is in use. What is missing is dealt
   * to the parts in turn, beginning with a new one where there are as many as are needed.
   */
  public static int[][] of(Domain domain, int[][] given) {
    List<List<Integer>> parts = new ArrayList<>();
    for (int part = 0; part < given.length; part++) {
      for (int item : given[part]) {
        add(domain, item, part, parts);
      }
    }
    int turn = domain.unlimited() ? given.length : 0;
    for (int item : missing(domain, given)) {
      add(domain, item, turn++ % domain.parts(), parts);
    }
    return parts.stream().map(part -> domain.shape().arrange(part, domain)).toArray(int[][]::new);
  }

  private static void add(Domain domain, int item, int wanted, List<List<Integer>> parts) {
    boolean free = domain.pinOf(item) == NONE || domain.shape().placesArePositions();
    int part = free ? wanted : domain.pinOf(item);
    while (parts.size() <= part) {
      parts.add(new ArrayList<>());
    }
    parts.get(part).add(item);
  }
}
