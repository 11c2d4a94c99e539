package dev.kinbo.model.groups.search;

import dev.kinbo.api.search.Crossover;
import dev.kinbo.api.search.Recombination;
import dev.kinbo.api.search.Search;
import dev.kinbo.model.GroupState;
import dev.kinbo.model.Solution;
import dev.kinbo.model.search.Transplant;

/** Takes some whole groups from the mate, and the rest from the parent. */
public final class GroupCrossover extends Recombination {
  public GroupCrossover() {
    super("group", "Takes some whole groups from the other parent", GroupState.class);
  }

  @Override
  public Crossover<Solution> bind(Search<?> search) {
    return new Transplant(search);
  }
}
