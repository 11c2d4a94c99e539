package dev.kinbo.api.search;

import dev.kinbo.api.Parameter;

/** A way of building a solution. Running its tool replaces the state's own, with no mark open. */
public abstract class Construction extends Operator<Runnable> {
  protected Construction(
      String id, String description, Class<?> stateType, Parameter<?>... parameters) {
    super("construction", id, description, stateType, parameters);
  }
}
