package dev.kinbo.packing.search;

import java.util.Arrays;

/**
 * The lengths that the remaining pieces can add up to, and so the part of a gap that must be lost.
 */
final class SubsetSums {
  /**
   * The longest gap with a full bit set. Longer foresees more waste, and costs more words at each
   * node.
   */
  private static final int MAX_LENGTH = 1023;

  private final long[] reachable;
  private long shortest;

  /**
   * Gaps up to this are looked up in {@link #reachable}. Longer ones are judged by the shortest.
   */
  private long exactUpTo;

  SubsetSums(long maxGap) {
    reachable = new long[maxGap > MAX_LENGTH ? 1 : (int) maxGap / Long.SIZE + 1];
  }

  /** Starts again, knowing only the shortest length. */
  void assumeAllFrom(long shortestLength) {
    shortest = shortestLength;
    exactUpTo = -1;
  }

  /** Goes on to exact sums, for which every length must then be added. */
  void startSums() {
    Arrays.fill(reachable, 0);
    reachable[0] = 1;
    exactUpTo = reachable.length * (long) Long.SIZE - 1;
  }

  void add(long length) {
    if (length <= exactUpTo) {
      int words = (int) length / Long.SIZE;
      int bits = (int) length % Long.SIZE;
      for (int i = reachable.length - 1; i > words; i--) {
        reachable[i] |=
            reachable[i - words] << bits | reachable[i - words - 1] >>> 1 >>> (63 - bits);
      }
      reachable[words] |= reachable[0] << bits;
    }
  }

  /** How much of a gap stays empty, at least. */
  long loss(long gap) {
    if (gap > exactUpTo) {
      return gap < shortest ? gap : 0;
    }
    int word = (int) gap >> 6;
    long sums = reachable[word] & (-1L >>> (63 - (gap & 63)));
    while (sums == 0) {
      sums = reachable[--word];
    }
    return gap - (word * (long) Long.SIZE + 63 - Long.numberOfLeadingZeros(sums));
  }
}
