package dev.kinbo.tsp.tour;

/** Cities at the positions of a ring, where the one change is to reverse a stretch. */
public abstract sealed class Tour permits ArrayTour, TwoLevelTour {
  /** From about this size, moving blocks is quicker than moving cities. */
  private static final int TWO_LEVEL_SIZE = 4000;

  final int size;

  Tour(int size) {
    this.size = size;
  }

  /** The representation that is quickest at this size. It holds nothing until it is loaded. */
  public static Tour ofSize(int size) {
    return size < TWO_LEVEL_SIZE ? new ArrayTour(size) : new TwoLevelTour(size);
  }

  public abstract void load(int[] order);

  public abstract int[] toArray();

  public abstract int position(int city);

  public abstract int cityAt(int position);

  public abstract int next(int city);

  public abstract int previous(int city);

  /**
   * Reverses the positions from {@code from} forward to {@code to}, inclusive. Doing so twice
   * restores every position. The stretch may pass the end only if {@link #prefersRest} is false.
   */
  public abstract void reverse(int from, int to);

  /** Whether to reverse the rest of the ring instead, which gives the same tour, mirrored. */
  public abstract boolean prefersRest(int from, int to);

  /** Brings a position that is less than one lap out of range back onto the ring. */
  public final int wrap(int position) {
    return position < 0 ? position + size : position >= size ? position - size : position;
  }
}
