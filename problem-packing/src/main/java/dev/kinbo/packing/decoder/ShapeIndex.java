package dev.kinbo.packing.decoder;

/**
 * The shapes not yet used up, indexed by their {@link SizeClasses}. Each query gives the earliest
 * position in the order that answers it, or {@link #NONE}. Class 0 has no shapes.
 */
interface ShapeIndex {
  int NONE = MinTree.NONE;

  /** Makes every shape available. The array must not change until the next reset. */
  void reset(int[] order);

  void remove(int shape);

  /** Says that the height limits of the queries, which otherwise only fall, may be higher again. */
  void raiseLimit();

  int firstWithin(int maxWidth, int maxHeight);

  int firstOfWidth(int width, int maxHeight);

  int firstOfHeight(int maxWidth, int height);

  int firstOfSize(int width, int height);
}
