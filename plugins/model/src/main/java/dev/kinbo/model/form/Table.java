package dev.kinbo.model.form;

/** A number for each two indexes, such as two items, or an item and a group. */
@FunctionalInterface
public interface Table {
  long get(int first, int second);
}
