package com.example.quota;

import dev.kinbo.api.Context;
import dev.kinbo.api.Extension;
import dev.kinbo.api.Parameter;
import java.util.function.IntPredicate;

/** An extension point: which numbers may be picked. */
public abstract class Rule extends Extension {
  protected Rule(String id, String description, Parameter<?>... parameters) {
    super("rule", id, description, parameters);
  }

  public abstract IntPredicate allowed(Context context);
}
