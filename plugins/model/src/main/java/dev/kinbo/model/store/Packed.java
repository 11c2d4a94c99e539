package dev.kinbo.model.store;

/** Three numbers, such as an item, a part and a position, in one long that is not negative. */
public final class Packed {
  private static final int BITS = 21;

  /** The greatest of the numbers. */
  public static final int MASK = (1 << BITS) - 1;

  private Packed() {}

  public static long of(int first, int second, int third) {
    return ((long) first << (2 * BITS)) | ((long) second << BITS) | third;
  }

  public static int first(long packed) {
    return (int) (packed >> (2 * BITS)) & MASK;
  }

  public static int second(long packed) {
    return (int) (packed >> BITS) & MASK;
  }

  public static int third(long packed) {
    return (int) packed & MASK;
  }
}
