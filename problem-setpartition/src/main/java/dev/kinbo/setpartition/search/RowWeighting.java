package dev.kinbo.setpartition.search;

import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.setpartition.Sense;
import dev.kinbo.setpartition.SetMatrix;
import dev.kinbo.setpartition.SetState;
import dev.kinbo.setpartition.relax.Effort;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Row-weighting local search on a Lagrangian core. Each step covers one uncovered row with its best
 * column, whatever that costs, and rows gain weight while they stay uncovered. The walk keeps its
 * own memory, and the state receives only its improvements.
 */
public final class RowWeighting extends Strategy {
  /** A walk that goes on where it stopped. */
  interface Walk {
    /**
     * Walks until the effort runs out, and reports each feasible solution met, and each infeasible
     * one that is the least violated so far.
     */
    void run(Effort effort, Consumer<int[]> reports);
  }

  public RowWeighting() {
    super("row-weighting", "Fast weighted walk over a core of promising columns", SetState.class);
  }

  /** Whether there is a walk for this matrix. Otherwise the generic weighting stands in. */
  public static boolean suits(SetMatrix matrix) {
    int coverRows = matrix.count(Sense.COVER);
    if (coverRows == 0) {
      return matrix.rows() > 0;
    }
    return coverRows == matrix.rows()
        && IntStream.range(0, matrix.rows()).allMatch(row -> matrix.columnsOf(row).length > 0)
        && IntStream.range(0, matrix.columns()).allMatch(column -> matrix.cost(column) >= 0);
  }

  @Override
  public Runnable bind(Search<?> search) {
    SetState state = search.state(SetState.class);
    SetMatrix matrix = state.matrix();
    if (!suits(matrix)) {
      return search.bind(Strategy.class, "weighting");
    }
    Walk walk =
        matrix.count(Sense.COVER) == 0
            ? new PartitionWalk(matrix, state.prices(), search.random())
            : new CoverWalks(matrix, state.prices(), search.random());
    return () -> {
      while (search.next()) {
        Effort effort = Effort.until(search::stopped).limitedTo(Effort.PER_ITERATION);
        walk.run(effort, columns -> receive(columns, state, search));
      }
    };
  }

  /**
   * Briefly seeks a less violated selection, for an instance that is proven to have no solution.
   */
  public static void lessenViolation(SetState state) {
    SetMatrix matrix = state.matrix();
    if (matrix.rows() == 0) {
      return;
    }
    long work = Math.min(20 * Effort.PER_ITERATION, 20_000 * matrix.entries());
    new PartitionWalk(matrix, state.prices(), new SplittableRandom(0))
        .run(
            Effort.until(() -> false).limitedTo(work),
            columns -> {
              long before = state.violation();
              state.mark();
              state.moveTo(columns);
              if (state.violation() < before) {
                state.commit();
              } else {
                state.rollback();
              }
            });
  }

  private static void receive(int[] columns, SetState state, Search<?> search) {
    boolean feasible = state.matrix().isSatisfiedBy(columns);
    if (feasible) {
      state.pool().add(columns);
    }
    if (search.bestObjective() == Long.MAX_VALUE
        || (feasible
            && state.fixedCost() + state.matrix().cost(columns) < search.bestObjective())) {
      state.moveTo(columns);
      search.keep();
    }
  }
}
