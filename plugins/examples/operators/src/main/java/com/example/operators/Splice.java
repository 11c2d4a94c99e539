package com.example.operators;

import dev.kinbo.api.search.Crossover;
import dev.kinbo.api.search.Recombination;
import dev.kinbo.api.search.Search;
import dev.kinbo.model.GroupState;
import dev.kinbo.model.Solution;

/** A crossover: from a random item on, the items take their groups from the mate. */
public final class Splice extends Recombination {
  public Splice() {
    super("splice", "Takes the later items' groups from the mate", GroupState.class);
  }

  @Override
  public Crossover<Solution> bind(Search<?> search) {
    GroupState state = search.state(GroupState.class);
    return (parent, mate) -> {
      state.load(parent);
      for (int item = search.random().nextInt(state.items()); item < state.items(); item++) {
        if (state.proposeShift(item, mate.partOf(item))) {
          state.apply();
        }
      }
      return !parent.equals(mate);
    };
  }
}
