package dev.kinbo.setpartition.search;

import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.setpartition.Sense;
import dev.kinbo.setpartition.SetMatrix;
import dev.kinbo.setpartition.exact.Enumeration;
import dev.kinbo.setpartition.relax.Lagrangian;
import dev.kinbo.setpartition.relax.PricedState;
import dev.kinbo.setpartition.util.SearchLimits;
import dev.kinbo.setpartition.util.WorkMeter;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Partitions one small {@link Patch} after another anew, by {@link Enumeration}. Unlike a repair of
 * {@code lns}, a step needs no presolve and no linear program, and takes a few milliseconds at
 * most. Once steps stop gaining, each bans one chosen column and takes the best that is left, if
 * that is not much worse. With cover rows, {@code lns} stands in.
 */
public final class PatchSearch extends Strategy {
  /**
   * The work of one enumeration stays within these. It falls while small patches gain and rises
   * when they do not, by factors that balance where one step in five gains.
   */
  private static final double LEAST_WORK = 20_000;

  private static final double MOST_WORK = 3_000_000;
  private static final double WORK_AFTER_GAIN = 0.92;
  private static final double WORK_AFTER_NONE = 1.02;

  /** The patches grow by this factor after a finished enumeration. */
  private static final double GROWTH = 1.01;

  /** They shrink by this one after an unfinished one, so that three in four finish. */
  private static final double SHRINKAGE = 0.97;

  private static final double FIRST_SIZE = 40;
  private static final double LEAST_SIZE = 4;

  /** After so many steps with no gain, steps may go uphill, until there is a new best. */
  private static final int STEPS_IN_VAIN = 10;

  /** The mean rise that a step may bring, as a share of a chosen column's part in the gap. */
  private static final double TEMPERATURE = 0.2;

  /** Beyond so many patches in a matrix the temperature falls, or the rises would add up. */
  private static final double PATCHES_AT_FULL_HEAT = 8;

  /** A row is loose at so many times the mean reduced cost of a row. */
  private static final double LOOSENESS = 4;

  public PatchSearch() {
    super("patches", "Partitions small groups of rows anew, by enumeration", PricedState.class);
  }

  @Override
  public Runnable bind(Search<?> search) {
    SetMatrix matrix = search.state(PricedState.class).matrix();
    return matrix.count(Sense.COVER) > 0 || matrix.rows() == 0
        ? search.bind(Strategy.class, "lns")
        : new Run(search);
  }

  private static final class Run implements Runnable {
    private final Search<?> search;
    private final PricedState state;
    private final SetMatrix matrix;
    private final Lagrangian prices;
    private final RandomGenerator random;
    private final Patch patch;
    private final ColumnsWithin within;
    private final long holePrice;
    private double size = FIRST_SIZE;
    private double work = LEAST_WORK;
    private int stepsInVain;
    private double gapPerRow;
    private double gapPerColumn;

    Run(Search<?> search) {
      this.search = search;
      state = search.state(PricedState.class);
      matrix = state.matrix();
      prices = state.prices();
      random = search.random();
      patch = new Patch(state, random);
      within = new ColumnsWithin(matrix);
      long dearest =
          IntStream.range(0, matrix.columns())
              .mapToLong(c -> Math.abs(matrix.cost(c)))
              .max()
              .orElse(0);
      holePrice = Math.min(2 * dearest + 1, Long.MAX_VALUE / 4 / matrix.rows());
    }

    @Override
    public void run() {
      while (search.next()) {
        survey();
        WorkMeter meter = WorkMeter.of(search);
        while (meter.spent() < SearchLimits.WORK_PER_ITERATION && !search.stopped()) {
          step(meter);
        }
      }
    }

    /** Drops what overlaps, as another strategy may have left it, and measures the gap. */
    private void survey() {
      int[] chosen = state.chosenColumns();
      double gap = 0;
      for (int column : chosen) {
        if (state.violation() > 0
            && IntStream.of(matrix.rowsOf(column)).anyMatch(row -> state.count(row) > 1)) {
          state.flip(column);
        }
        gap += Math.abs(prices.reducedCost(column));
      }
      gap += (double) state.violation() * (double) holePrice;
      gapPerRow = gap / matrix.rows();
      gapPerColumn = gap / Math.max(1, chosen.length);
    }

    private void step(WorkMeter meter) {
      patch.grow(random.nextInt(matrix.rows()), (int) (size * random.nextDouble(0.7, 1.3)));
      patch.addLooseRows(LOOSENESS * gapPerRow);
      patch.rows.sort();
      boolean climbs = stepsInVain >= STEPS_IN_VAIN && patch.columns.size() > 0;
      int banned = climbs ? patch.columns.get(0) : -1;
      IntStream.Builder columns = IntStream.builder();
      within.forEach(
          patch.rows,
          meter,
          column -> {
            if (column != banned) {
              columns.add(column);
            }
          });
      PatchMatrix problem =
          new PatchMatrix(
              matrix,
              patch.rows,
              columns.build().toArray(),
              state.violation() > 0 ? holePrice : PatchMatrix.NO_HOLES);
      meter.spend(20 * problem.matrix.entries() + 200L * patch.rows.size() + matrix.rows() / 4);
      long cost = patchCost();
      Optional<int[]> found = solve(problem.matrix, cost + (climbs ? greatestRise() : 0), meter);
      boolean gains = found.isPresent() && problem.matrix.cost(found.get()) < cost;
      work =
          Math.max(
              LEAST_WORK, Math.min(MOST_WORK, work * (gains ? WORK_AFTER_GAIN : WORK_AFTER_NONE)));
      if (found.isPresent()) {
        if (!gains) {
          search.keep();
        }
        replace(problem.originsOf(found.get()));
      }
      boolean record = state.violation() == 0 && state.objective() < search.bestObjective();
      stepsInVain = gains && (record || !climbs) ? 0 : Math.min(stepsInVain + 1, STEPS_IN_VAIN);
    }

    private long patchCost() {
      long cost = matrix.cost(patch.columns.toArray());
      for (int place = 0; place < patch.rows.size(); place++) {
        cost += holePrice * state.violation(patch.rows.get(place));
      }
      return cost;
    }

    private long greatestRise() {
      double heat = Math.min(1, PATCHES_AT_FULL_HEAT * size / matrix.rows());
      return 1 + (long) (TEMPERATURE * heat * gapPerColumn * random.nextExponential());
    }

    /** The best partition below a cost that the work allows to find. */
    private Optional<int[]> solve(SetMatrix problem, long cutoff, WorkMeter meter) {
      Enumeration enumeration =
          new Enumeration(problem, place -> prices.multiplier(patch.rows.get(place)));
      enumeration.seekBelow(cutoff);
      meter.allow((long) work);
      Optional<int[]> best = Optional.empty();
      for (Optional<int[]> next = enumeration.nextSolution(meter);
          next.isPresent();
          next = enumeration.nextSolution(meter)) {
        best = next;
      }
      size *= enumeration.finished() ? GROWTH : SHRINKAGE;
      size =
          Math.max(
              LEAST_SIZE, Math.min(size, Math.min(matrix.rows(), SearchLimits.MOST_TREE_ROWS)));
      return best;
    }

    private void replace(int[] columns) {
      for (int place = 0; place < patch.columns.size(); place++) {
        state.flip(patch.columns.get(place));
      }
      for (int column : columns) {
        state.flip(column);
      }
    }
  }
}
