package dev.kinbo.setpartition;

import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.setpartition.problem.SetProblem;
import dev.kinbo.setpartition.relax.Lagrangian;
import dev.kinbo.setpartition.relax.PresolvedMatrix;
import dev.kinbo.setpartition.relax.PricedState;
import dev.kinbo.setpartition.relax.VolumeAlgorithm;
import dev.kinbo.setpartition.util.Memory;
import dev.kinbo.setpartition.util.WorkMeter;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Random instances, and an exact solver for them that shares nothing with the real ones. */
public final class Examples {
  public static final Kinbo KINBO = Kinbo.create();
  public static final long NO_SOLUTION = Long.MAX_VALUE;

  private Examples() {}

  public static WorkMeter unlimited() {
    return WorkMeter.until(() -> false);
  }

  /** Columns of one to four rows, each row with one of the senses. */
  public static SetInstance random(
      long seed, int rows, int columns, long leastCost, long mostCost, Sense... senses) {
    SplittableRandom random = new SplittableRandom(seed);
    SetBuilder builder = new SetBuilder();
    for (int row = 0; row < rows; row++) {
      builder.addRow(senses[random.nextInt(senses.length)]);
    }
    for (int column = 0; column < columns; column++) {
      builder.addColumn(
          BigDecimal.valueOf(random.nextLong(leastCost, mostCost + 1)),
          random.ints(1 + random.nextInt(4), 0, rows).toArray());
    }
    return builder.build(warning -> {});
  }

  /** A small instance of any kind: pure or mixed, feasible or not, with ties or extreme costs. */
  public static SetInstance any(long seed) {
    SplittableRandom random = new SplittableRandom(~seed);
    List<Sense[]> kinds =
        List.of(
            new Sense[] {Sense.PARTITION},
            new Sense[] {Sense.COVER},
            new Sense[] {Sense.PACK},
            new Sense[] {Sense.PARTITION, Sense.PACK},
            Sense.values());
    long[][] costs = {
      {1, 1}, {0, 3}, {50, 100}, {-20, 40}, {1, 1L << 40}, {(1L << 53) - 9, 1L << 53}
    };
    long[] range = costs[random.nextInt(costs.length)];
    return random(
        seed,
        random.nextInt(1, 11),
        random.nextInt(1, 36),
        range[0],
        range[1],
        kinds.get(random.nextInt(kinds.size())));
  }

  /** The optimum, by dynamic programming over the subsets of rows that are covered. */
  public static long optimum(SetMatrix matrix) {
    int exclusive = 0;
    int required = 0;
    for (int row = 0; row < matrix.rows(); row++) {
      exclusive |= matrix.sense(row) == Sense.COVER ? 0 : 1 << row;
      required |= matrix.sense(row) == Sense.PACK ? 0 : 1 << row;
    }
    long[] cheapest = new long[1 << matrix.rows()];
    Arrays.fill(cheapest, 1, cheapest.length, NO_SOLUTION);
    for (int column = 0; column < matrix.columns(); column++) {
      int rows = Arrays.stream(matrix.rowsOf(column)).map(row -> 1 << row).sum();
      for (int covered = cheapest.length - 1; covered >= 0; covered--) {
        if (cheapest[covered] != NO_SOLUTION && (covered & rows & exclusive) == 0) {
          cheapest[covered | rows] =
              Math.min(cheapest[covered | rows], cheapest[covered] + matrix.cost(column));
        }
      }
    }
    long best = NO_SOLUTION;
    for (int covered = 0; covered < cheapest.length; covered++) {
      best = (covered & required) == required ? Math.min(best, cheapest[covered]) : best;
    }
    return best;
  }

  /** An empty state over the whole matrix. */
  public static SetState state(SetMatrix matrix, Memory memory) {
    Lagrangian prices = VolumeAlgorithm.solve(matrix, unlimited());
    return new PricedState(PresolvedMatrix.none(matrix), () -> prices, 0, memory);
  }

  public static Options iterations(long count) {
    return Options.defaults().withIterations(count).withThreads(1);
  }

  public static Result<Selection> solve(SetInstance instance, Options options) {
    return KINBO.solve(KINBO.task(new SetProblem(), instance, options), options).run();
  }
}
