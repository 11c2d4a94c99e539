package dev.kinbo.api.search;

import dev.kinbo.api.Extension;
import dev.kinbo.api.Parameter;

/**
 * An extension that works on a thread's state.
 *
 * @param <T> the tool that it gives each thread
 */
public abstract class Operator<T> extends Extension {
  private final Class<?> stateType;

  /** Makes an operator for the states of {@code stateType}, which is a class or a capability. */
  protected Operator(
      String kind, String id, String description, Class<?> stateType, Parameter<?>... parameters) {
    super(kind, id, description, parameters);
    this.stateType = stateType;
  }

  @Override
  public final Class<?> subject() {
    return stateType;
  }

  /**
   * Makes a tool tied to {@code search}'s state. One thread uses it, many times, so this is the
   * place to read parameters and allocate scratch memory.
   */
  public abstract T bind(Search<?> search);
}
