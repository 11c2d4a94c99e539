package dev.kinbo.model.search;

import dev.kinbo.api.search.Repair;
import dev.kinbo.api.search.Search;
import dev.kinbo.model.ModelState;
import dev.kinbo.model.sequences.start.Savings;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Inserts the items one by one, each at its cheapest place, in an order that is drawn anew each
 * time (Christiaens and Vanden Berghe, 2020).
 */
public final class GreedyInsertion extends Repair {
  /** Rounded distances break the triangle inequality by 1, or this share of an item's cost. */
  private static final double ROUNDING = 1.0 / 16;

  /**
   * One repair in so many opens a list with its first item. A list that pays only once it holds
   * several items would otherwise never be opened.
   */
  private static final int OPENING_ODDS = 25;

  public GreedyInsertion() {
    super("greedy", "Inserts each item at its cheapest place", ModelState.class);
  }

  @Override
  public Tool bind(Search<?> search) {
    ModelState state = search.state(ModelState.class);
    RandomGenerator random = search.random();
    Inserter inserter = new Inserter(search);
    LooseItems loose = new LooseItems(state);
    boolean opensLists = !Savings.suits(state); // That start errs toward too many lists.
    IntToDoubleFunction shuffled = item -> random.nextDouble();
    // A little noise breaks the ties, and all is a tie for a model with no such terms.
    IntToDoubleFunction bulkiest =
        item -> state.estimates().loadAlone(item) + 1e-3 * random.nextDouble() / state.items();
    IntToDoubleFunction costliest =
        item -> state.estimates().costAlone(item) + 1e-3 * random.nextDouble() / state.items();
    IntToDoubleFunction cheapest = item -> -costliest.applyAsDouble(item);
    List<IntToDoubleFunction> orders =
        List.of(
            shuffled, shuffled, shuffled, bulkiest, bulkiest, bulkiest, costliest, costliest,
            cheapest);
    return new Tool() {
      /**
       * Once an insertion has lowered the objective, passing the cutoff on the way proves nothing.
       */
      private boolean objectiveCanFall =
          IntStream.range(0, state.items()).anyMatch(state::isOptional);

      @Override
      public boolean complete(long cutoff) {
        loose.collect(orders.get(random.nextInt(orders.size())));
        boolean opened =
            opensLists
                && cutoff != Long.MAX_VALUE
                && loose.count() > 1
                && random.nextInt(OPENING_ODDS) == 0
                && inserter.insertIntoEmptyList(loose.get(0));
        for (int index = opened ? 1 : 0; index < loose.count(); index++) {
          long before = state.objective();
          if (before >= cutoff && !objectiveCanFall) {
            break;
          }
          int item = loose.get(index);
          if (!search.stopped()) {
            inserter.insertIfWorthIt(item);
          } else if (!state.isOptional(item)) {
            inserter.insertAnywhere(item);
          }
          objectiveCanFall |=
              before - state.objective()
                  > 1 + (long) (ROUNDING * Math.abs((double) before) / state.items());
        }
        return true;
      }
    };
  }
}
