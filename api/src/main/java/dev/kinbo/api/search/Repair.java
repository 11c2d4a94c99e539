package dev.kinbo.api.search;

import dev.kinbo.api.Parameter;

/** The second half of a step of large neighborhood search, after a {@link Destroy}. */
public abstract class Repair extends Operator<Repair.Tool> {
  /** A repair of one thread's state. */
  public interface Tool {
    /**
     * Completes what was freed.
     *
     * @param cutoff a completion whose objective is not below this will be rolled back, so the tool
     *     may give up on such ones and leave the state incomplete
     * @return false if the tool gave up or ran out of effort, so that less should be freed next
     *     time
     */
    boolean complete(long cutoff);
  }

  protected Repair(String id, String description, Class<?> stateType, Parameter<?>... parameters) {
    super("repair", id, description, stateType, parameters);
  }
}
