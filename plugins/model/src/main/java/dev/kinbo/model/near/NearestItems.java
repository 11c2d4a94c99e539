package dev.kinbo.model.near;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.model.form.Table;
import dev.kinbo.model.store.SortKeys;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Finds each item's nearest others. With few items it compares all pairs. With many it compares
 * those that random splits put together, and then the neighbors of neighbors (Dong, Charikar and
 * Li, 2011), which finds nearly all.
 */
public final class NearestItems {
  private static final int MOST_COMPARED_IN_FULL = 4000;

  /** Longer lists reach further, and cost memory and time to fill. */
  private static final int LONG_LIST = 64;

  private static final int SHORT_LIST = 16;
  private static final int SPLITTINGS = 4;
  private static final int LEAF_SIZE = 48;
  private static final int REFINEMENTS = 2;

  private final Table distance;
  private final int[][] nearest;
  private final long[][] distances;
  private final RandomGenerator random = new SplittableRandom(0);

  private NearestItems(int items, Table distance, int length) {
    this.distance = distance;
    nearest = new int[items][length];
    distances = new long[items][length];
    for (int item = 0; item < items; item++) {
      Arrays.fill(nearest[item], NONE);
      Arrays.fill(distances[item], Long.MAX_VALUE);
      for (int step = 1; step <= length; step++) {
        offer(item, (item + step) % items);
      }
    }
  }

  /** The lists, nearest first and all of one length. They are rougher if time has run out. */
  public static int[][] of(int items, Table distance, BooleanSupplier expired) {
    boolean few = items <= MOST_COMPARED_IN_FULL;
    NearestItems lists =
        new NearestItems(items, distance, Math.min(items - 1, few ? LONG_LIST : SHORT_LIST));
    int[] all = IntStream.range(0, items).toArray();
    if (few) {
      lists.compareAll(all, 0, items);
      return lists.nearest;
    }
    for (int round = 0; round < SPLITTINGS && !expired.getAsBoolean(); round++) {
      lists.split(all, 0, items, new long[items]);
    }
    for (int round = 0; round < REFINEMENTS && !expired.getAsBoolean(); round++) {
      Arrays.stream(all).forEach(lists::refine);
    }
    return lists.nearest;
  }

  private void compareAll(int[] items, int from, int to) {
    for (int first = from; first < to; first++) {
      for (int second = from; second < to; second++) {
        offer(items[first], items[second]);
      }
    }
  }

  /** Halves a range by which of two random items each is nearer to, down to leaves. */
  private void split(int[] items, int from, int to, long[] keys) {
    if (to - from <= LEAF_SIZE) {
      compareAll(items, from, to);
      return;
    }
    int left = items[random.nextInt(from, to)];
    int right = items[random.nextInt(from, to)];
    for (int index = from; index < to; index++) {
      int item = items[index];
      keys[index] = SortKeys.of((double) apart(item, left) - (double) apart(item, right), item);
    }
    Arrays.sort(keys, from, to);
    for (int index = from; index < to; index++) {
      items[index] = (int) keys[index];
    }
    split(items, from, (from + to) / 2, keys);
    split(items, (from + to) / 2, to, keys);
  }

  private long apart(int item, int other) {
    return item == other ? 0 : distance.get(item, other);
  }

  private void refine(int item) {
    for (int neighbor : nearest[item].clone()) {
      offer(neighbor, item);
      for (int other : nearest[neighbor]) {
        offer(item, other);
      }
    }
  }

  private void offer(int item, int other) {
    if (item == other) {
      return;
    }
    int[] list = nearest[item];
    long[] lengths = distances[item];
    long length = Math.min(Long.MAX_VALUE - 1, distance.get(item, other));
    int rank = list.length - 1;
    if (length >= lengths[rank] || contains(list, other)) {
      return;
    }
    for (; rank > 0 && lengths[rank - 1] > length; rank--) {
      list[rank] = list[rank - 1];
      lengths[rank] = lengths[rank - 1];
    }
    list[rank] = other;
    lengths[rank] = length;
  }

  private static boolean contains(int[] list, int item) {
    for (int each : list) {
      if (each == item) {
        return true;
      }
    }
    return false;
  }
}
