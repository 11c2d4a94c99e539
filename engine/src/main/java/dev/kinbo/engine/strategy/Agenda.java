package dev.kinbo.engine.strategy;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * The anchors of one neighborhood that are awake, read as a ring in a fixed order. These are the
 * don't-look bits, with a summary level so that a million sleepers are passed over in a few steps.
 */
final class Agenda {
  static final int NONE = -1;

  /** The order of the ring, and its inverse. */
  private final int[] anchorAt;

  private final int[] rankOf;

  /** A bit for each rank. */
  private final long[] awake;

  /** A bit for each word of {@code awake} that is not 0. */
  private final long[] summary;

  /** The rank from which the next anchor is sought. */
  private int cursor;

  /** Makes an agenda in index order, with every anchor awake. */
  Agenda(int anchors) {
    anchorAt = new int[anchors];
    Arrays.setAll(anchorAt, rank -> rank);
    rankOf = anchorAt.clone();
    awake = new long[anchors / Long.SIZE + 1];
    summary = new long[awake.length / Long.SIZE + 1];
    wakeAll();
  }

  /** Puts the ring in random order. Every anchor must be awake. */
  void shuffle(RandomGenerator random) {
    for (int rank = 1; rank < anchorAt.length; rank++) {
      int other = random.nextInt(rank + 1);
      anchorAt[rank] = anchorAt[other];
      anchorAt[other] = rank;
    }
    for (int rank = 0; rank < anchorAt.length; rank++) {
      rankOf[anchorAt[rank]] = rank;
    }
  }

  void wake(int anchor) {
    int rank = rankOf[anchor];
    awake[rank >> 6] |= 1L << rank;
    summary[rank >> 12] |= 1L << (rank >> 6);
  }

  void wakeAll() {
    setFirstBits(awake, anchorAt.length);
    setFirstBits(summary, (anchorAt.length + Long.SIZE - 1) / Long.SIZE);
  }

  void sleep(int anchor) {
    int rank = rankOf[anchor];
    awake[rank >> 6] &= ~(1L << rank);
    if (awake[rank >> 6] == 0) {
      summary[rank >> 12] &= ~(1L << (rank >> 6));
    }
  }

  /** Goes back to the start of the order. */
  void rewind() {
    cursor = 0;
  }

  /** The next anchor that is awake, going round the ring, or {@link #NONE}. */
  int next() {
    int anchor = nextBeforeEnd();
    if (anchor == NONE) {
      rewind();
      anchor = nextBeforeEnd();
    }
    return anchor;
  }

  /** The next anchor that is awake, or {@link #NONE} at the end of the order. */
  int nextBeforeEnd() {
    int word = cursor >> 6;
    long bits = awake[word] & (-1L << cursor);
    if (bits == 0) {
      word = firstWordAwakeFrom(word + 1);
      if (word == NONE) {
        return NONE;
      }
      bits = awake[word];
    }
    int rank = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
    cursor = rank + 1;
    return anchorAt[rank];
  }

  private int firstWordAwakeFrom(int word) {
    long mask = -1L << word;
    for (int group = word >> 6; group < summary.length; group++, mask = -1L) {
      if ((summary[group] & mask) != 0) {
        return group * Long.SIZE + Long.numberOfTrailingZeros(summary[group] & mask);
      }
    }
    return NONE;
  }

  private static void setFirstBits(long[] words, int count) {
    Arrays.fill(words, 0, count >> 6, -1L);
    words[count >> 6] = (1L << count) - 1;
  }
}
