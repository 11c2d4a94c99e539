package dev.kinbo.model.order.search;

import dev.kinbo.api.search.Crossover;
import dev.kinbo.api.search.Recombination;
import dev.kinbo.api.search.Search;
import dev.kinbo.model.OrderState;
import dev.kinbo.model.Solution;
import java.util.random.RandomGenerator;

/** Keeps the positions that the parents share, and takes about half of the others from each. */
public final class PositionCrossover extends Recombination {
  public PositionCrossover() {
    super(
        "position",
        "Gives some items the positions that they have in the other parent",
        OrderState.class);
  }

  @Override
  public Crossover<Solution> bind(Search<?> search) {
    OrderState state = search.state(OrderState.class);
    RandomGenerator random = search.random();
    return (parent, mate) -> {
      state.load(parent);
      for (int item = 0; item < state.items(); item++) {
        // A swap also displaces a second item, so a third of the items make half of the change.
        if (random.nextInt(3) == 0
            && state.proposeSwap(item, state.part(0).get(mate.positionOf(item)))) {
          state.apply();
        }
      }
      search.addWork(state.items());
      return !parent.equals(mate);
    };
  }
}
