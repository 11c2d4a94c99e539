package dev.kinbo.packing.decoder;

import dev.kinbo.packing.util.Orders;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Orders for tests. */
final class Permutations {
  private Permutations() {}

  static int[] random(int size, SplittableRandom random) {
    return Orders.descending(size, element -> random.nextDouble());
  }

  static void forEach(int size, Consumer<int[]> action) {
    permute(IntStream.range(0, size).toArray(), 0, action);
  }

  private static void permute(int[] order, int fixed, Consumer<int[]> action) {
    if (fixed == order.length) {
      action.accept(order);
    }
    for (int i = fixed; i < order.length; i++) {
      int[] next = order.clone();
      next[fixed] = order[i];
      next[i] = order[fixed];
      permute(next, fixed + 1, action);
    }
  }
}
