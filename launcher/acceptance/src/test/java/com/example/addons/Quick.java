package com.example.addons;

import dev.kinbo.api.Context;
import dev.kinbo.api.problem.NamedRecipe;
import dev.kinbo.api.problem.Recipe;
import dev.kinbo.tsp.TspInstance;

/** A named recipe for someone else's problem. */
public final class Quick extends NamedRecipe<TspInstance> {
  public Quick() {
    super("quick", "One descent with 2-opt", TspInstance.class);
  }

  @Override
  public Recipe recipe(TspInstance instance, int worker, Recipe standard, Context context) {
    return Recipe.of("descent", "2-opt").with("start", "greedy");
  }
}
