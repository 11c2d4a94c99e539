package dev.kinbo.model.store;

/**
 * The sizes of a model.
 *
 * @param interchangeable whether the parts are all alike, so that their numbers mean nothing
 */
public record Dimensions(Shape shape, int items, int parts, boolean interchangeable) {
  /** Items, parts and positions fit in so many bits, so that three make one long. */
  public static final int BITS = 21;

  public static final int MASK = (1 << BITS) - 1;

  /** Packs three numbers of {@link #BITS} bits into a long that is not negative. */
  public static long pack(int first, int second, int third) {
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

  /** How many places an item can have: positions in an order, and otherwise parts. */
  public int places() {
    return shape == Shape.ORDER ? items : parts;
  }
}
