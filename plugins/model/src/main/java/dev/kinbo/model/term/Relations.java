package dev.kinbo.model.term;

import dev.kinbo.model.form.Pair;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * For each item, the others that it is paired with, in ascending order, and the weights. Immutable.
 */
final class Relations {
  final int[][] others;

  /** The weights of the pairs in which the item is the first, and in which it is the second. */
  final long[][] asFirst;

  final long[][] asSecond;

  /** The weight of each item's pair with itself. */
  final long[] own;

  /** The sum of the weights without their signs. */
  final long totalWeight;

  Relations(int items, List<Pair> pairs) {
    own = new long[items];
    int[] counts = new int[items];
    long total = 0;
    for (Pair pair : pairs) {
      counts[Objects.checkIndex(pair.first(), items)]++;
      counts[Objects.checkIndex(pair.second(), items)]++;
      total = Math.addExact(total, Math.absExact(pair.weight()));
    }
    totalWeight = total;
    others = new int[items][];
    Arrays.setAll(others, item -> new int[counts[item]]);
    for (Pair pair : pairs) {
      others[pair.first()][--counts[pair.first()]] = pair.second();
      others[pair.second()][--counts[pair.second()]] = pair.first();
    }
    Arrays.setAll(
        others,
        item ->
            Arrays.stream(others[item])
                .filter(other -> other != item)
                .sorted()
                .distinct()
                .toArray());
    asFirst = new long[items][];
    asSecond = new long[items][];
    Arrays.setAll(asFirst, item -> new long[others[item].length]);
    Arrays.setAll(asSecond, item -> new long[others[item].length]);
    pairs.forEach(this::addWeight);
  }

  private void addWeight(Pair pair) {
    if (pair.first() == pair.second()) {
      own[pair.first()] += pair.weight();
    } else {
      asFirst[pair.first()][rankOf(pair.first(), pair.second())] += pair.weight();
      asSecond[pair.second()][rankOf(pair.second(), pair.first())] += pair.weight();
    }
  }

  /** The index of another item among an item's own, or a negative number if they are not paired. */
  int rankOf(int item, int other) {
    return Arrays.binarySearch(others[item], other);
  }
}
