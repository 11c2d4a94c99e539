package dev.kinbo.packing.search;

import java.util.Arrays;

/** Keeps the entries with the lowest scores, in constant amortized time for each. */
final class BestChildren {
  private final int capacity;

  /** A score in the high half, with its bits arranged to sort as a number, and an entry below. */
  private final long[] scored;

  private int size;
  private double threshold;

  BestChildren(int capacity) {
    this.capacity = capacity;
    scored = new long[2 * capacity + 8];
    clear();
  }

  void clear() {
    size = 0;
    threshold = Double.POSITIVE_INFINITY;
  }

  /** A score that is not below this has no chance. */
  double threshold() {
    return threshold;
  }

  void add(double score, int entry) {
    int bits = sortable(Float.floatToRawIntBits((float) score));
    scored[size++] = (long) bits << Integer.SIZE | Integer.toUnsignedLong(entry);
    if (size == scored.length) {
      trim();
    }
  }

  /** Puts the best entries first and returns how many there are. */
  int sort() {
    if (size > capacity) {
      trim();
    }
    Arrays.sort(scored, 0, size);
    return size;
  }

  int entry(int rank) {
    return (int) scored[rank];
  }

  /** Drops all but the best, by Hoare's selection. */
  private void trim() {
    int last = capacity - 1;
    for (int low = 0, high = size - 1; low < high; ) {
      long pivot = scored[last];
      int i = low;
      int j = high;
      while (i <= j) {
        while (scored[i] < pivot) {
          i++;
        }
        while (scored[j] > pivot) {
          j--;
        }
        if (i <= j) {
          long lower = scored[j];
          scored[j--] = scored[i];
          scored[i++] = lower;
        }
      }
      low = j < last ? i : low;
      high = last < i ? j : high;
    }
    size = capacity;
    threshold = Float.intBitsToFloat(sortable((int) (scored[last] >> Integer.SIZE)));
  }

  /** Reverses the order of negative floats' bits. It is its own inverse. */
  private static int sortable(int bits) {
    return bits ^ (bits >> 31 >>> 1);
  }
}
