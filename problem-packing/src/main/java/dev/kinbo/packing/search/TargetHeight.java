package dev.kinbo.packing.search;

import dev.kinbo.api.InputException;
import dev.kinbo.api.Parameter;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.packing.decoder.SkylineState;
import dev.kinbo.packing.state.Grid;
import dev.kinbo.packing.strip.Layout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Turns strip packing into a series of box packings, as Wei, Oon, Zhu and Lim's IDBS does: fix a
 * height below the best, fit every piece under it, repeat. The packers take turns, and the one that
 * succeeded last gets most of the work.
 */
public final class TargetHeight extends Strategy {
  /** Which packers take part. */
  enum Packers {
    BOTH,
    ORDER,
    BEAM
  }

  private static final Parameter<Packers> PACKER =
      Parameter.choice(
          "packer",
          Packers.BOTH,
          "Fit the pieces by moves on their order, by beam search, or both");

  /**
   * How many times as much work the packer that succeeded last gets. Higher backs it more, and is
   * slower to find that the other now does better.
   */
  private static final double WINNER_WORK_FACTOR = 3;

  /**
   * With n pieces, the search ends after this much fruitless work times 2^n. More miss the optimum
   * of a tiny instance less often, and end later.
   */
  private static final double PATIENCE = 4000;

  public TargetHeight() {
    super(
        "target-height",
        "Fits all pieces under ever lower heights, by local search and beam search",
        SkylineState.class,
        PACKER);
  }

  @Override
  public Runnable bind(Search<?> search) {
    Packers packers = search.settings().get(PACKER);
    SkylineState state = search.state(SkylineState.class);
    List<ScheduledPacker> scheduled = new ArrayList<>();
    if (packers != Packers.BEAM) {
      scheduled.add(new ScheduledPacker(new OrderPacker(search), false));
    }
    if (packers != Packers.ORDER) {
      PieceSplit.of(state.shapes())
          .map(split -> new ScheduledPacker(new BeamPacker(search, split), true))
          .ifPresent(scheduled::add);
    }
    if (scheduled.isEmpty()) {
      throw new InputException(
          "There are too many pieces of like size for a beam search. Leave out --set packer.");
    }
    return () -> run(search, state, scheduled);
  }

  private static void run(Search<?> search, SkylineState state, List<ScheduledPacker> scheduled) {
    Grid grid = state.shapes().grid();
    double patience = Math.scalb(PATIENCE, Math.max(state.size(), state.shapes().pieces()));
    ScheduledPacker favorite = scheduled.get(scheduled.size() - 1);
    for (long fruitless = 0; fruitless < patience && search.next(); ) {
      long best = grid.heightOf(search.share().objective());
      if (best <= grid.bound()) {
        break;
      }
      ScheduledPacker next =
          Collections.min(scheduled, Comparator.comparingDouble(c -> c.weightedWork));
      long workBefore = next.packer.work();
      boolean packed = next.tryBelow(best, grid.bound());
      long work = 1 + next.packer.work() - workBefore;
      next.weightedWork += next == favorite ? work / WINNER_WORK_FACTOR : work;
      fruitless = packed ? 0 : fruitless + work;
      favorite = packed ? next : favorite;
      search.keep();
    }
    state.aimAt(SkylineState.NO_TARGET);
    state.load((Layout) search.best().solution());
  }

  /**
   * A packer, the work charged to it, and its step below the best height, which doubles after a
   * success and halves after a failure.
   */
  private static final class ScheduledPacker {
    /**
     * A step is more than the gap to the bound divided by this. Higher allows easier targets, each
     * of which gains less.
     */
    private static final int FINEST_STEP = 32;

    final Packer packer;

    /** Whether every other try is at the bound, where allowing no waste prunes the hardest. */
    final boolean triesBound;

    double weightedWork;
    private long step = Long.MAX_VALUE;
    private long tries;

    ScheduledPacker(Packer packer, boolean triesBound) {
      this.packer = packer;
      this.triesBound = triesBound;
    }

    boolean tryBelow(long best, long bound) {
      if (triesBound && tries++ % 2 == 1) {
        return packer.pack(bound);
      }
      long gap = best - bound;
      step = Math.max(Math.min(step, gap), 1 + gap / FINEST_STEP);
      boolean packed = packer.pack(best - step);
      step = packed ? 2 * step : step / 2;
      return packed;
    }
  }
}
