package com.example.addons;

import com.example.quota.Rule;
import dev.kinbo.api.Context;
import dev.kinbo.api.Parameter;
import java.util.function.IntPredicate;

/** A contribution to another jar's extension point. */
public final class Multiples extends Rule {
  private static final Parameter<Integer> STEP =
      Parameter.integer("step", 7, 1, 100, "The divisor");

  public Multiples() {
    super("multiples", "Allows only multiples", STEP);
  }

  @Override
  public IntPredicate allowed(Context context) {
    int step = context.settings().get(STEP);
    return number -> number % step == 0;
  }
}
