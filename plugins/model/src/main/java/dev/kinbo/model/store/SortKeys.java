package dev.kinbo.model.store;

/** Sorts items by a value with no boxing: a key is a long that casts back to its item. */
public final class SortKeys {
  private SortKeys() {}

  /** Keys sort as their values do, to the precision of a float. */
  public static long of(double value, int item) {
    int bits = Float.floatToIntBits((float) value);
    return (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << Integer.SIZE | item;
  }
}
