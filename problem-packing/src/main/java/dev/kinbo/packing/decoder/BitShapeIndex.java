package dev.kinbo.packing.decoder;

import java.util.Arrays;

/** An index of few shapes, as bit sets over their positions: a query is a few word operations. */
final class BitShapeIndex implements ShapeIndex {
  /** A query reads one word for each 64 shapes. Above this many, the O(log n) tree is used. */
  static final int MAX_SHAPES = 1024;

  private final SizeClasses widths;
  private final SizeClasses heights;
  private final int words;
  private final long[] remaining;

  /** Row {@code c}, of {@code words} words, holds the shapes of width class {@code c} or less. */
  private final long[] noWider;

  private final long[] noTaller;
  private final int[] positions;

  BitShapeIndex(int shapes, SizeClasses widths, SizeClasses heights) {
    this.widths = widths;
    this.heights = heights;
    words = (shapes + Long.SIZE - 1) / Long.SIZE;
    remaining = new long[words];
    noWider = new long[(widths.count() + 1) * words];
    noTaller = new long[(heights.count() + 1) * words];
    positions = new int[shapes];
  }

  @Override
  public void reset(int[] order) {
    Arrays.fill(remaining, -1L);
    Arrays.fill(noWider, 0);
    Arrays.fill(noTaller, 0);
    for (int position = 0; position < order.length; position++) {
      int shape = order[position];
      positions[shape] = position;
      noWider[widths.of(shape) * words + (position >> 6)] |= 1L << position;
      noTaller[heights.of(shape) * words + (position >> 6)] |= 1L << position;
    }
    accumulate(noWider);
    accumulate(noTaller);
  }

  private void accumulate(long[] rows) {
    for (int i = words; i < rows.length; i++) {
      rows[i] |= rows[i - words];
    }
  }

  @Override
  public void remove(int shape) {
    remaining[positions[shape] >> 6] &= ~(1L << positions[shape]);
  }

  @Override
  public void raiseLimit() {
    // Nothing here depends on earlier limits.
  }

  @Override
  public int firstWithin(int maxWidth, int maxHeight) {
    return first(0, maxWidth, 0, maxHeight);
  }

  @Override
  public int firstOfWidth(int width, int maxHeight) {
    return width == 0 ? NONE : first(width - 1, width, 0, maxHeight);
  }

  @Override
  public int firstOfHeight(int maxWidth, int height) {
    return height == 0 ? NONE : first(0, maxWidth, height - 1, height);
  }

  @Override
  public int firstOfSize(int width, int height) {
    return width == 0 || height == 0 ? NONE : first(width - 1, width, height - 1, height);
  }

  private int first(int widerThan, int maxWidth, int tallerThan, int maxHeight) {
    for (int word = 0; word < words; word++) {
      long wide = noWider[maxWidth * words + word] ^ noWider[widerThan * words + word];
      long tall = noTaller[maxHeight * words + word] ^ noTaller[tallerThan * words + word];
      long found = remaining[word] & wide & tall;
      if (found != 0) {
        return word * Long.SIZE + Long.numberOfTrailingZeros(found);
      }
    }
    return NONE;
  }
}
