package dev.kinbo.api.search;

import dev.kinbo.api.Parameter;

/** A way of dividing a large solution into parts, so that threads can improve them side by side. */
public abstract class Decomposition extends Operator<Splitter<?>> {
  protected Decomposition(
      String id, String description, Class<?> stateType, Parameter<?>... parameters) {
    super("decomposition", id, description, stateType, parameters);
  }
}
