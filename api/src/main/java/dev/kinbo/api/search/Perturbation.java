package dev.kinbo.api.search;

import dev.kinbo.api.Parameter;

/**
 * A kick out of a local optimum. Running its tool changes the state a little, for better or worse.
 */
public abstract class Perturbation extends Operator<Runnable> {
  protected Perturbation(
      String id, String description, Class<?> stateType, Parameter<?>... parameters) {
    super("perturbation", id, description, stateType, parameters);
  }
}
