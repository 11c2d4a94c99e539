package dev.kinbo.model.sequences;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.model.form.Arrangement;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.random.RandomGenerator;

/**
 * Groups lists into regions of about as many items each. A region grows from a random list, by the
 * list that has the greatest share of its items near those of the region.
 */
public final class Regions {
  /** The near items that tie lists together. More see further, and take longer. */
  private static final int NEAR_ITEMS = 12;

  private record Candidate(int list, double closeness) {}

  private final Arrangement solution;
  private final int[][] near;
  private final int[] regionOfList;
  private final int[] ties;
  private final Queue<Candidate> frontier =
      new PriorityQueue<>(Comparator.comparingDouble(Candidate::closeness).reversed());

  private Regions(Arrangement solution, int[][] near) {
    this.solution = solution;
    this.near = near;
    regionOfList = new int[solution.parts()];
    Arrays.fill(regionOfList, NONE);
    ties = new int[solution.parts()];
  }

  /** The region of each item. One that is left out goes with its nearest in a list. */
  public static int[] of(Arrangement solution, int[][] near, int count, RandomGenerator random) {
    Regions regions = new Regions(solution, near);
    int left = 0;
    for (int list = 0; list < solution.parts(); list++) {
      left += solution.part(list).size();
    }
    for (int region = 0; region < count - 1; region++) {
      left -= regions.grow(region, left / (count - region), random);
    }
    int[] regionOfItem = new int[near.length];
    Arrays.setAll(regionOfItem, item -> regions.regionOf(item, count - 1));
    return regionOfItem;
  }

  /** Returns how many items the region got. */
  private int grow(int region, int wanted, RandomGenerator random) {
    frontier.clear();
    Arrays.fill(ties, 0);
    int size = 0;
    while (size < wanted) {
      int list = frontier.isEmpty() ? anyFreeList(random) : frontier.remove().list();
      if (regionOfList[list] == NONE) {
        regionOfList[list] = region;
        size += solution.part(list).size();
        Arrays.stream(solution.part(list).toArray()).forEach(this::tieNeighborsOf);
      }
    }
    return size;
  }

  private int anyFreeList(RandomGenerator random) {
    int list = random.nextInt(regionOfList.length);
    while (regionOfList[list] != NONE) {
      list = (list + 1) % regionOfList.length;
    }
    return list;
  }

  private void tieNeighborsOf(int item) {
    for (int rank = 0; rank < Math.min(NEAR_ITEMS, near[item].length); rank++) {
      int list = solution.partOf(near[item][rank]);
      if (list != NONE && regionOfList[list] == NONE) {
        frontier.add(new Candidate(list, (double) ++ties[list] / solution.part(list).size()));
      }
    }
  }

  private int regionOf(int item, int last) {
    int list = solution.partOf(item);
    for (int rank = 0; list == NONE && rank < near[item].length; rank++) {
      list = solution.partOf(near[item][rank]);
    }
    return list == NONE || regionOfList[list] == NONE ? last : regionOfList[list];
  }
}
