package dev.kinbo.engine.strategy.accept;

import dev.kinbo.api.Parameter;
import dev.kinbo.api.search.Acceptance;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.state.State;

/**
 * Accepts a rise of d with probability exp(-d / T). The temperature T is steered so that the share
 * of rises accepted falls geometrically over the budget, whatever the scale of the costs.
 */
public final class Metropolis extends Acceptance {
  private static final Parameter<Double> FIRST =
      Parameter.real(
          "first-share",
          0.5,
          1e-6,
          0.99,
          "The share of worse steps accepted at first; less on a short budget");
  private static final Parameter<Double> LAST =
      Parameter.real(
          "last-share", 0.01, 1e-6, 0.99, "The share of worse steps accepted at the end");

  /** Steps for each anchor that it takes to recover from the full heat. */
  private static final double AMPLE_STEPS = 1000;

  /** How far one accepted rise lowers ln T. More follows the aim sooner, and makes T shake. */
  private static final double GAIN = 0.02;

  /** The rises between two looks at the budget. */
  private static final int RISES_PER_AIM = 16;

  public Metropolis() {
    super("annealing", "Accepts worse steps less and less often", State.class, FIRST, LAST);
  }

  @Override
  public Rule bind(Search<?> search) {
    return new Thermostat(search);
  }

  private static final class Thermostat implements Rule {
    private final Search<?> search;
    private final double first;
    private final double last;
    private final int anchors;
    private double aim;
    private double temperature;
    private long steps;
    private long rises;

    Thermostat(Search<?> search) {
      this.search = search;
      first = search.settings().get(FIRST);
      last = search.settings().get(LAST);
      anchors = search.mostAnchors();
    }

    @Override
    public long greatestRise() {
      return (long) (temperature * search.random().nextExponential());
    }

    @Override
    public void record(long rise, boolean accepted) {
      steps++;

      if (rise <= 0) {
        return;
      }
      if (rises++ % RISES_PER_AIM == 0) {
        aim = aim();
      }
      if (rises <= RISES_PER_AIM) {
        // A first guess, which errs on the cold side: the least rise met is accepted at the aim.
        double guess = (double) rise / -Math.log(aim);
        temperature = rises == 1 ? guess : Math.min(temperature, guess);
      } else {
        double gain = Math.max(GAIN, Math.min(1, 2 / (aim * (double) rises)));
        temperature *= Math.exp(gain * (aim - (accepted ? 1 : 0)));
      }
    }

    private double aim() {
      double progress = search.progress();
      double stepsInBudget = (double) steps / Math.max(1e-9, progress);
      double ampleness = Math.min(1, stepsInBudget / anchors / AMPLE_STEPS);
      double start = Math.max(Math.min(first, last), first * Math.pow(ampleness, 0.25));
      return start * Math.pow(last / start, progress);
    }
  }
}
