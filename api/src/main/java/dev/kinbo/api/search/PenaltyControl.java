package dev.kinbo.api.search;

import dev.kinbo.api.state.Penalized;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Steers the weights of a {@link Penalized} state so that a set share of the search meets feasible
 * solutions (after Vidal and others, 2012). With fixed weights a search either settles among
 * infeasible solutions or cannot cross them. For any other state it does nothing.
 */
public final class PenaltyControl {

  /** The periods between two adjustments. More measure the share better, and react later. */
  private static final int PERIODS = 20;

  /** The same until the share is first crossed, since the first weights may be far off. */
  private static final int FIRST_PERIODS = 4;

  /**
   * An adjustment multiplies by this to the power of the shortfall in the share. More reacts
   * sooner, and swings further.
   */
  private static final double STEP = 1.1;

  /** Until the share is first crossed, and while it is far off, the factor compounds up to this. */
  private static final double LARGEST_STEP = 4;

  private static final double FAR_OFF = 0.2;

  private final Search<?> search;
  private final @Nullable Penalized state;
  private final long stepsPerPeriod;
  private final double feasibleShare;

  /** In how many of the periods so far each constraint was violated at the end. */
  private final int[] timesViolated;

  private long steps;
  private int periods;
  private int feasiblePeriods;
  private long feasibleMet;
  private double factor = STEP;
  private boolean raised;
  private boolean lowered;

  /**
   * Starts to steer.
   *
   * @param stepsPerPeriod about 1 for descents, and about the anchors for single moves
   * @param feasibleShare the share of periods that should meet a feasible solution. More is safer,
   *     and less crosses infeasible ground more freely
   */
  public PenaltyControl(Search<?> search, long stepsPerPeriod, double feasibleShare) {
    this.feasibleShare = feasibleShare;
    this.search = search;
    this.stepsPerPeriod = stepsPerPeriod;
    state = search.state() instanceof Penalized each && each.constraints() > 0 ? each : null;
    timesViolated = new int[state == null ? 0 : state.constraints()];
    feasibleMet = search.feasibleMet();
  }

  /** Counts a step, with no mark open, and says whether the weights have changed. */
  public boolean step() {
    return step(1);
  }

  /** The same for a step that counts as several, such as one of a search that stands still. */
  public boolean step(long count) {
    steps += count;
    if (state == null || steps < stepsPerPeriod) {
      return false;
    }
    steps = 0;
    observe(state);
    if (++periods < (raised && lowered ? PERIODS : FIRST_PERIODS)) {
      return false;
    }
    adjust(state, feasibleShare - (double) feasiblePeriods / periods);
    periods = 0;
    feasiblePeriods = 0;
    Arrays.fill(timesViolated, 0);
    return true;
  }

  private void observe(Penalized penalized) {
    boolean feasible = search.state().violation() == 0;
    feasiblePeriods += feasible || search.feasibleMet() > feasibleMet ? 1 : 0;
    feasibleMet = search.feasibleMet();
    for (int constraint = 0; !feasible && constraint < timesViolated.length; constraint++) {
      timesViolated[constraint] += penalized.violation(constraint) > 0 ? 1 : 0;
    }
  }

  /** Raises each weight by how often its constraint was violated, or else lowers them all. */
  private void adjust(Penalized penalized, double shortfall) {
    boolean raise = shortfall > 0;
    raised |= raise;
    lowered |= !raise;
    boolean farOff = Math.abs(shortfall) > FAR_OFF && !(raised && lowered);
    factor = farOff ? Math.min(LARGEST_STEP, factor * factor) : STEP;
    double change = farOff ? factor : Math.pow(STEP, Math.abs(shortfall) * periods / PERIODS);
    int most = Math.max(1, Arrays.stream(timesViolated).max().orElse(1));
    for (int constraint = 0; constraint < timesViolated.length; constraint++) {
      double old = (double) penalized.weight(constraint);
      double weight =
          raise
              ? Math.ceil(old * (1 + (change - 1) * timesViolated[constraint] / most))
              : Math.floor(old / change);
      if (weight != old) {
        penalized.setWeight(
            constraint, Math.max(1, Math.min(penalized.maxWeight(), (long) weight)));
      }
    }
  }
}
