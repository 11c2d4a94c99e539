package dev.kinbo.model.form;

/** How the running values of a group change with an item. They start as zeros. */
@FunctionalInterface
public interface GroupStep {
  /** Updates the values, with the sign 1 for an item that joins and -1 for one that leaves. */
  void take(long[] values, int group, int item, int sign);
}
