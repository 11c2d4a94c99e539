package dev.kinbo.model.sequences;

import dev.kinbo.api.problem.Recipe;
import dev.kinbo.model.domain.Shape;
import dev.kinbo.model.domain.Traits;

/** A list for each item, and a position in it. */
public final class Sequences extends Shape {
  public Sequences() {
    super("sequences", "sequence", /* hasLists= */ true, /* placesArePositions= */ false);
  }

  @Override
  public Recipe recipe(Traits traits) {
    Recipe race =
        Traits.race(
            traits.listContenders(traits.near()),
            "insert",
            "swap",
            "exchange-tails",
            "reversal",
            "block-move",
            "exchange-strings");
    if (!traits.near()) {
      return race;
    }
    // The other steps succeed as often, but mostly by undoing what the acceptance rule let in.
    return race.with("lns.destroys", "string")
        .with("lns.repairs", "greedy")
        .with("lns.divide-by", "regions")
        // Whole lists take shape only while many small steps are accepted.
        .with("annealing.first-share", 0.3)
        .with("annealing.last-share", 0.01);
  }
}
