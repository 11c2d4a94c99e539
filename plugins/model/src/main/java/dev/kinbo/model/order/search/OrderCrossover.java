package dev.kinbo.model.order.search;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.api.search.Crossover;
import dev.kinbo.api.search.Recombination;
import dev.kinbo.api.search.Search;
import dev.kinbo.model.OrderState;
import dev.kinbo.model.Solution;
import java.util.random.RandomGenerator;

/** Keeps one parent, but for a stretch whose items come in the mate's order (after Davis, 1985). */
public final class OrderCrossover extends Recombination {
  public OrderCrossover() {
    super("order", "Puts the items of a stretch in the other parent's order", OrderState.class);
  }

  @Override
  public Crossover<Solution> bind(Search<?> search) {
    OrderState state = search.state(OrderState.class);
    RandomGenerator random = search.random();
    return (parent, mate) -> {
      state.load(parent);
      int from = random.nextInt(state.items());
      int to = random.nextInt(from, state.items()) + 1;
      int position = from;
      for (int item : mate.part(0).toArray()) {
        if (state.pinOf(item) == NONE
            && parent.positionOf(item) >= from
            && parent.positionOf(item) < to) {
          while (state.pinOf(state.part(0).get(position)) != NONE) {
            position++;
          }
          if (state.proposeSwap(item, state.part(0).get(position++))) {
            state.apply();
          }
        }
      }
      search.addWork(state.items());
      return !parent.equals(mate);
    };
  }
}
