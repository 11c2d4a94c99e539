package dev.kinbo.api.search;

import java.util.List;

/** A {@link Recombination} of one thread's state. */
public interface Crossover<X> {
  /**
   * Shows the population before each generation, so that children can be chosen to keep it varied.
   */
  default void survey(List<X> population) {}

  /**
   * Moves the state to a child of two solutions that is meant to replace {@code parent}.
   *
   * @return false, with the state anywhere, if there is no child worth having
   */
  boolean cross(X parent, X mate);
}
