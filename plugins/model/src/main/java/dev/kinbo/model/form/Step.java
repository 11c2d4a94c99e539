package dev.kinbo.model.form;

/** How the running values of a list change with one more item. They start as zeros. */
@FunctionalInterface
public interface Step {
  /** Updates the values. The neighbor is the item of the step before, or {@link Items#NONE}. */
  void take(long[] values, int list, int neighbor, int item);
}
