package dev.kinbo.setpartition.relax;

import dev.kinbo.setpartition.SetMatrix;
import dev.kinbo.setpartition.util.WorkMeter;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;

/**
 * One {@link CoverWalk} after another, each longer than the last and on a core of another width.
 * Weights only grow, so each increment changes an old walk less, and no one width suits every
 * instance.
 */
final class RestartingCoverWalk implements WeightingWalk {
  /**
   * The widths of the cores, in turn. A narrow one has quick steps, but may lack a needed column.
   */
  private static final int[] COLUMNS_PER_ROW = {10, 5, 20, 7, 14, 40};

  /**
   * The first walk's length up to 1,000 rows; above, it grows with the square of the rows. Longer
   * walks get further, and try fewer widths.
   */
  private static final int FIRST_ITERATIONS = 20;

  /**
   * Each walk is this many times as long as the last. Higher reaches long walks sooner, with fewer
   * restarts.
   */
  private static final double LENGTHENING = 1.15;

  private final SetMatrix matrix;
  private final Lagrangian prices;
  private final RandomGenerator random;
  private int walks;
  private int[] core = {};
  private CoverWalk walk;

  /** How many more calls of {@link #run} the current walk gets. */
  private long iterationsLeft;

  RestartingCoverWalk(SetMatrix matrix, Lagrangian prices, RandomGenerator random) {
    this.matrix = matrix;
    this.prices = prices;
    this.random = random;
    walk = nextWalk();
  }

  private CoverWalk nextWalk() {
    core =
        prices.cheapestColumns(COLUMNS_PER_ROW[walks % COLUMNS_PER_ROW.length]).stream().toArray();
    double size = Math.max(1, matrix.rows() / 1000.0);
    iterationsLeft = (long) (FIRST_ITERATIONS * size * size * Math.pow(LENGTHENING, walks++));
    return new CoverWalk(matrix.restrictedTo(core), random);
  }

  @Override
  public void run(WorkMeter meter, Consumer<int[]> reports) {
    if (iterationsLeft-- == 0) {
      walk = nextWalk();
    }
    walk.run(meter, columns -> reports.accept(Arrays.stream(columns).map(c -> core[c]).toArray()));
  }
}
