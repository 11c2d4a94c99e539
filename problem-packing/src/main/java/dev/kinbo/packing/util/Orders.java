package dev.kinbo.packing.util;

import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Permutations of the numbers from 0 to {@code count - 1}. Sorting is stable. */
public final class Orders {
  private Orders() {}

  public static int[] sorted(int count, Comparator<Integer> comparator) {
    return IntStream.range(0, count).boxed().sorted(comparator).mapToInt(i -> i).toArray();
  }

  /** The greatest key first. Each key is asked for once, so it may be random. */
  public static int[] descending(int count, IntToDoubleFunction key) {
    double[] keys = IntStream.range(0, count).mapToDouble(key).toArray();
    return sorted(count, (a, b) -> Double.compare(keys[b], keys[a]));
  }

  /** Where each number stands in an order. */
  public static int[] inverse(int[] order) {
    int[] positions = new int[order.length];
    for (int position = 0; position < order.length; position++) {
      positions[order[position]] = position;
    }
    return positions;
  }
}
