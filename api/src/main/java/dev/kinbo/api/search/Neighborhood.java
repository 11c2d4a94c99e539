package dev.kinbo.api.search;

import dev.kinbo.api.Parameter;

/**
 * A set of moves from a state. Strategies search it through an {@link Explorer}, so first and best
 * improvement, scan order, don't-look bits and statistics come with no work from its author.
 */
public abstract class Neighborhood extends Operator<Moves> {
  protected Neighborhood(
      String id, String description, Class<?> stateType, Parameter<?>... parameters) {
    super("neighborhood", id, description, stateType, parameters);
  }
}
