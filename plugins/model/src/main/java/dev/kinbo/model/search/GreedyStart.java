package dev.kinbo.model.search;

import dev.kinbo.api.search.Construction;
import dev.kinbo.api.search.Search;
import dev.kinbo.model.ModelState;
import dev.kinbo.model.near.NearPath;
import dev.kinbo.model.sequences.start.Savings;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Inserts each item at its cheapest place that breaks no constraint, if there is one. The items
 * come along a path of near ones, or else the bulkiest and costliest first (Nawaz, Enscore and Ham,
 * 1983).
 */
public final class GreedyStart extends Construction {
  /**
   * Past this share of the time, the rest go in unpriced. More gives a better start, and less
   * search.
   */
  private static final double MOST_TIME = 0.2;

  /** How much heavier the constraints weigh meanwhile. */
  private static final long STRICTNESS = 1 << 12;

  public GreedyStart() {
    super("greedy", "Inserts each item at its cheapest place", ModelState.class);
  }

  @Override
  public Runnable bind(Search<?> search) {
    ModelState state = search.state(ModelState.class);
    return () -> {
      long[] weights = IntStream.range(0, state.constraints()).mapToLong(state::weight).toArray();
      for (int constraint = 0; constraint < weights.length; constraint++) {
        state.setWeight(
            constraint,
            (long) Math.min((double) state.maxWeight(), (double) weights[constraint] * STRICTNESS));
      }
      build(search, state);
      IntStream.range(0, weights.length)
          .forEach(constraint -> state.setWeight(constraint, weights[constraint]));
    };
  }

  private static void build(Search<?> search, ModelState state) {
    Remover remover = new Remover(search);
    remover.removeAll();
    if (Savings.suits(state)) {
      new Savings(search).build();
      return;
    }
    Inserter inserter = new Inserter(search);
    LooseItems loose = new LooseItems(state);
    loose.collect(
        state.nearCount() > 0
            ? alongPath(state)
            : item -> state.estimates().loadAlone(item) + state.estimates().costAlone(item));
    double giveUpAt = search.progress() + MOST_TIME;
    for (int index = 0; index < loose.count(); index++) {
      int item = loose.get(index);
      if (!search.stopped() && search.progress() < giveUpAt) {
        long violation = state.violation();
        inserter.find(item, false);
        inserter.insertFound(item);
        // An optional item that fits is kept even at a loss, which those near it may make good.
        if (state.isOptional(item) && state.violation() > violation) {
          remover.remove(item);
        }
      } else if (!state.isOptional(item)) {
        inserter.insertAnywhere(item);
      }
    }
  }

  private static IntToDoubleFunction alongPath(ModelState state) {
    int[] turn = NearPath.turns(state.items(), state.nearCount(), state::near);
    return item -> -turn[item];
  }
}
