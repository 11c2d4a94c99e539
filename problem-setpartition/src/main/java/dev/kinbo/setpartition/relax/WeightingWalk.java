package dev.kinbo.setpartition.relax;

import dev.kinbo.setpartition.Sense;
import dev.kinbo.setpartition.SetMatrix;
import dev.kinbo.setpartition.util.SearchLimits;
import dev.kinbo.setpartition.util.WorkMeter;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** A row-weighting local search that goes on where it stopped. */
public interface WeightingWalk {
  /**
   * Walks until its work runs out, and reports each feasible solution met, and each infeasible one
   * that is the least violated so far.
   */
  void run(WorkMeter meter, Consumer<int[]> reports);

  /** Whether there is a walk for this matrix. Otherwise the generic weighting stands in. */
  static boolean suits(SetMatrix matrix) {
    int coverRows = matrix.count(Sense.COVER);
    if (coverRows == 0) {
      return matrix.rows() > 0;
    }
    return coverRows == matrix.rows()
        && IntStream.range(0, matrix.rows()).allMatch(row -> matrix.columnsOf(row).length > 0)
        && IntStream.range(0, matrix.columns()).allMatch(column -> matrix.cost(column) >= 0);
  }

  /** The walk for a matrix that {@link #suits}. */
  static WeightingWalk of(SetMatrix matrix, Lagrangian prices, RandomGenerator random) {
    return matrix.count(Sense.COVER) == 0
        ? new PartitionWalk(matrix, prices, random)
        : new RestartingCoverWalk(matrix, prices, random);
  }

  /**
   * Briefly seeks a less violated selection, for an instance that is proven to have no solution.
   */
  static void lessenViolation(PricedState state) {
    SetMatrix matrix = state.matrix();
    if (matrix.rows() == 0) {
      return;
    }
    long work = Math.min(20 * SearchLimits.WORK_PER_ITERATION, 20_000 * matrix.entries());
    new PartitionWalk(matrix, state.prices(), new SplittableRandom(0))
        .run(
            WorkMeter.until(() -> false).allow(work),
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
}
