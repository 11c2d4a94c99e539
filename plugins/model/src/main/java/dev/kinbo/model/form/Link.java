package dev.kinbo.model.form;

/** What it costs to go from one item to the next in a list. Each end is {@link Items#NONE}. */
@FunctionalInterface
public interface Link {
  long cost(int list, int from, int to);
}
