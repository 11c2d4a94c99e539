package dev.kinbo.packing.search;

/**
 * One skyline in flat arrays, for the beam to unpack, change and store. The first and last segments
 * are the box's sides: as high as its ceiling, and as wide as what has been filled up to it.
 */
final class BeamSkyline {
  private final long[] widths;
  private final long[] levels;
  private int count;

  BeamSkyline(int maxPieces) {
    widths = new long[maxPieces + 3];
    levels = new long[maxPieces + 3];
  }

  void open(long width, long height) {
    count = 3;
    set(0, 0, height);
    set(1, width, 0);
    set(2, 0, height);
  }

  int count() {
    return count;
  }

  long width(int segment) {
    return widths[segment];
  }

  long level(int segment) {
    return levels[segment];
  }

  long left(int segment) {
    long x = 0;
    for (int i = 0; i < segment; i++) {
      x += widths[i];
    }
    return x;
  }

  /** How far an inner segment lies below its lower neighbor: positive just for a valley. */
  long depth(int segment) {
    return Math.min(levels[segment - 1], levels[segment + 1]) - levels[segment];
  }

  /** The valley to fill next, or -1 if the box is full. */
  int valley(BeamStyle.Valley rule) {
    int best = -1;
    long bestKey = Long.MAX_VALUE;
    for (int i = 1; i < count - 1; i++) {
      if (depth(i) > 0) {
        long key = rule.key(widths[i], levels[i], levels[0] - levels[i]);
        if (key < bestKey) {
          best = i;
          bestKey = key;
        }
      }
    }
    return best;
  }

  /** Gives a valley up as waste. */
  void close(int valley) {
    levels[valley] += depth(valley);
    merge(valley, 0);
  }

  /** Lays a piece against a wall of a valley. Steps and gaps within the tolerance become waste. */
  void place(int valley, long width, long height, boolean atRight, long tolerance) {
    int top = valley;
    if (widths[valley] - width > tolerance) {
      for (int i = count++; i > valley; i--) {
        set(i, widths[i - 1], levels[i - 1]);
      }
      top = atRight ? valley + 1 : valley;
      widths[atRight ? valley : valley + 1] -= width;
      widths[top] = width;
    }
    levels[top] += height;
    merge(top, tolerance);
  }

  /** Joins a segment with the neighbors that are nearly level with it. */
  private void merge(int segment, long tolerance) {
    long level = levels[segment];
    int first = Math.abs(levels[segment - 1] - level) <= tolerance ? segment - 1 : segment;
    int last = Math.abs(levels[segment + 1] - level) <= tolerance ? segment + 1 : segment;
    if (first < last) {
      for (int i = first + 1; i <= last; i++) {
        set(first, widths[first] + widths[i], Math.max(levels[first], levels[i]));
      }
      count -= last - first;
      for (int i = first + 1; i < count; i++) {
        set(i, widths[i + last - first], levels[i + last - first]);
      }
      // A raised level may now equal the next one out.
      if (tolerance > 0 && first > 0 && first < count - 1) {
        merge(first, 0);
      }
    }
  }

  long hash(long seed) {
    long hash = seed;
    for (int i = 0; i < count; i++) {
      hash = (hash ^ (hash >>> 29)) * 0x9E3779B97F4A7C15L + widths[i] * 1_000_003 + levels[i];
    }
    return (hash ^ (hash >>> 29)) * 0x9E3779B97F4A7C15L;
  }

  /** Writes two longs for each segment. */
  void store(long[] pool, int from) {
    for (int i = 0; i < count; i++) {
      pool[from + 2 * i] = widths[i];
      pool[from + 2 * i + 1] = levels[i];
    }
  }

  void load(long[] pool, int from, int to) {
    count = (to - from) / 2;
    for (int i = 0; i < count; i++) {
      set(i, pool[from + 2 * i], pool[from + 2 * i + 1]);
    }
  }

  private void set(int segment, long width, long level) {
    widths[segment] = width;
    levels[segment] = level;
  }
}
