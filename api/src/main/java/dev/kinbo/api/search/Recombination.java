package dev.kinbo.api.search;

import dev.kinbo.api.Parameter;

/** A way of making one solution from two, for strategies that keep a population. */
public abstract class Recombination extends Operator<Crossover<?>> {
  protected Recombination(
      String id, String description, Class<?> stateType, Parameter<?>... parameters) {
    super("recombination", id, description, stateType, parameters);
  }
}
