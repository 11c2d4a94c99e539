package dev.kinbo.model.groups.search;

import dev.kinbo.api.search.Crossover;
import dev.kinbo.api.search.Recombination;
import dev.kinbo.api.search.Search;
import dev.kinbo.model.GroupState;
import dev.kinbo.model.Solution;
import java.util.random.RandomGenerator;

/** Takes each item's group from one parent or the other (Syswerda, 1989). */
public final class UniformCrossover extends Recombination {
  public UniformCrossover() {
    super("uniform", "Takes each item's group from either parent", GroupState.class);
  }

  @Override
  public Crossover<Solution> bind(Search<?> search) {
    GroupState state = search.state(GroupState.class);
    RandomGenerator random = search.random();
    return (parent, mate) -> {
      state.load(parent);
      for (int item = 0; item < state.items(); item++) {
        if (random.nextBoolean() && state.proposeShift(item, mate.partOf(item))) {
          state.apply();
        }
      }
      search.addWork(state.items());
      return !parent.equals(mate);
    };
  }
}
