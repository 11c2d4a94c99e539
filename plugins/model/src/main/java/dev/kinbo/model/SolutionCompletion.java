package dev.kinbo.model;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.model.cost.Pricing;
import dev.kinbo.model.store.Dimensions;
import dev.kinbo.model.store.ItemList;
import dev.kinbo.model.store.Shape;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;

/**
 * Makes any solution one that a state can hold: every item that must be there is, and pins hold.
 */
final class SolutionCompletion {
  private SolutionCompletion() {}

  /** As {@link #of}, with no empty lists at the end where there are as many as are needed. */
  static Solution solution(Model model, Solution given) {
    int[][] parts = Arrays.stream(of(model, given)).map(ItemList::toArray).toArray(int[][]::new);
    int used = parts.length;
    while (model.unlimited && used > 0 && parts[used - 1].length == 0) {
      used--;
    }
    return Solution.of(model, Arrays.copyOf(parts, used));
  }

  /** The parts of the nearest such solution. What is missing is put where it is simplest. */
  static ItemList[] of(Model model, Solution given) {
    Dimensions dimensions = model.dimensions;
    ItemList[] parts =
        IntStream.range(0, dimensions.parts()).mapToObj(ItemList::new).toArray(ItemList[]::new);
    for (int part = 0; part < given.parts(); part++) {
      for (int item : given.part(part).toArray()) {
        parts[partFor(model, item, part)].add(item);
      }
    }
    int turn = model.unlimited ? given.parts() : 0;
    for (int item : given.leftOut()) {
      if (model.priceOf(item) == Pricing.MANDATORY) {
        parts[partFor(model, item, turn++ % parts.length)].add(item);
      }
    }
    if (dimensions.shape() == Shape.ORDER) {
      parts[0] = withPinsInPlace(model, parts[0]);
    }
    return parts;
  }

  private static int partFor(Model model, int item, int wanted) {
    int pin = model.pins.applyAsInt(item);
    return pin == NONE || model.dimensions.shape() == Shape.ORDER ? wanted : pin;
  }

  private static ItemList withPinsInPlace(Model model, ItemList order) {
    int[] pinnedAt = new int[order.size()];
    Arrays.fill(pinnedAt, NONE);
    Deque<Integer> free = new ArrayDeque<>();
    for (int item : order.toArray()) {
      if (model.pins.applyAsInt(item) == NONE) {
        free.add(item);
      } else {
        pinnedAt[model.pins.applyAsInt(item)] = item;
      }
    }
    ItemList result = new ItemList(0);
    Arrays.stream(pinnedAt).forEach(item -> result.add(item == NONE ? free.remove() : item));
    return result;
  }
}
