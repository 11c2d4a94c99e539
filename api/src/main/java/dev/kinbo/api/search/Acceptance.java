package dev.kinbo.api.search;

import dev.kinbo.api.Parameter;

/** A rule that says when a strategy goes on from a solution that is worse than the one before. */
public abstract class Acceptance extends Operator<Acceptance.Rule> {
  /**
   * The rule for one run of a strategy. It sees only changes in cost, so that new penalty weights
   * do not upset what it remembers.
   */
  public interface Rule {
    /** The greatest rise in cost that the next step may make. Never negative. */
    long greatestRise();

    /** Is told by how much that step changed the cost, and whether it was kept. */
    default void record(long rise, boolean accepted) {}
  }

  protected Acceptance(
      String id, String description, Class<?> stateType, Parameter<?>... parameters) {
    super("acceptance", id, description, stateType, parameters);
  }
}
