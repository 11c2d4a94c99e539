package dev.kinbo.model.form;

/** The value of a list, from the running values of its two ends. It must not change them. */
@FunctionalInterface
public interface Meet {
  /**
   * Joins a head, stepped forward up to {@code last}, to a tail, stepped backward down to {@code
   * first}. An end with no items has zeros and {@link Items#NONE}. At most one end is so.
   */
  long value(long[] head, long[] tail, int list, int last, int first);
}
