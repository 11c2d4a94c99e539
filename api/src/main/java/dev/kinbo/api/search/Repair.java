package dev.kinbo.api.search;

import dev.kinbo.api.Parameter;
import java.util.function.BooleanSupplier;

/**
 * The second half of a step of large neighborhood search. Its tool completes what a {@link Destroy}
 * freed, and says whether that was within its powers, so that more may be freed next time.
 */
public abstract class Repair extends Operator<BooleanSupplier> {
  protected Repair(String id, String description, Class<?> stateType, Parameter<?>... parameters) {
    super("repair", id, description, stateType, parameters);
  }
}
