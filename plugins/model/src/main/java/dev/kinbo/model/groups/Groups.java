package dev.kinbo.model.groups;

import dev.kinbo.api.problem.Recipe;
import dev.kinbo.model.domain.Shape;
import dev.kinbo.model.domain.Traits;

/** One group for each item. */
public final class Groups extends Shape {
  public Groups() {
    super("groups", "group", /* hasLists= */ false, /* placesArePositions= */ false);
  }

  @Override
  public Recipe recipe(Traits traits) {
    String contenders =
        traits.constrainsParts() ? "weighting,annealing,lns,tabu" : "annealing,tabu,lns";
    return traits.fastSwaps() && !traits.constrainsParts()
        ? Traits.race(contenders, "shift")
        : Traits.race(contenders, "shift", "swap", "ejection-chain");
  }
}
