package dev.kinbo.api.search;

import dev.kinbo.api.Parameter;
import java.util.function.DoubleConsumer;

/**
 * The first half of a step of large neighborhood search. Its tool frees a share of the solution,
 * from 0 to 1, and leaves it in the state for a {@link Repair} to fill in.
 */
public abstract class Destroy extends Operator<DoubleConsumer> {
  protected Destroy(String id, String description, Class<?> stateType, Parameter<?>... parameters) {
    super("destroy", id, description, stateType, parameters);
  }
}
