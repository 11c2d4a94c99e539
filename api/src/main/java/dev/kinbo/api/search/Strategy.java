package dev.kinbo.api.search;

import dev.kinbo.api.Parameter;

/**
 * A way of moving through a search space. Running its tool searches from the current state until it
 * is done or {@link Search#next} says to end. Other strategies may run it many times.
 */
public abstract class Strategy extends Operator<Runnable> {
  protected Strategy(
      String id, String description, Class<?> stateType, Parameter<?>... parameters) {
    super("strategy", id, description, stateType, parameters);
  }
}
