package dev.kinbo.engine.strategy;

import dev.kinbo.api.Parameter;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.api.state.Penalized;
import dev.kinbo.api.state.State;
import java.util.random.RandomGenerator;

/**
 * Simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983): accept a random move that raises the
 * cost by d with probability exp(-d / T), and lower T geometrically over the budget. Each draw is
 * an iteration.
 */
public final class SimulatedAnnealing extends Strategy {
  private static final Parameter<Double> ACCEPTANCE =
      Parameter.real(
          "acceptance",
          0.05,
          1e-6,
          0.99,
          "The share of uphill moves accepted at first; if not set, less on a short budget");
  private static final Parameter<Double> COOLING =
      Parameter.real("cooling", 20, 1, 1e9, "The first temperature divided by the last");

  /** Draws for each anchor that it takes to recover from the default's heat. */
  private static final double AMPLE_SWEEPS = 2000;

  /** More read the clock less often, and cool in coarser steps. */
  private static final int DRAWS_PER_TEMPERATURE = 16;

  /** More escapes a wrong layout more surely, and leaves less time to refine the right one. */
  private static final double LEAST_HEAT_PER_MEAN_RISE = 0.25;

  public SimulatedAnnealing() {
    super(
        "annealing",
        "Accepts uphill moves less and less often as it cools",
        State.class,
        ACCEPTANCE,
        COOLING,
        Exchanges.COUNT);
  }

  @Override
  public Runnable bind(Search<?> search) {
    return () -> {
      Walk walk = new Walk(search);
      MoveSample sample = MoveSample.take(search, walk);
      double ampleness = Math.min(1, sample.drawsInBudget() / walk.size() / AMPLE_SWEEPS);
      double acceptance =
          search
              .settings()
              .find(ACCEPTANCE)
              .orElse(ACCEPTANCE.defaultValue() * Math.sqrt(ampleness));
      double extraHeat = extraHeat(search, sample);
      cool(
          search,
          walk,
          extraHeat * sample.temperature(acceptance),
          extraHeat * search.settings().get(COOLING));
    };
  }

  /**
   * Where a few rises are small and most are huge, the small ones alone would set the temperature,
   * and the large-scale layout would be frozen from the start. Penalties are meant to be huge.
   */
  private static double extraHeat(Search<?> search, MoveSample sample) {
    boolean penalized = search.state() instanceof Penalized state && state.constraints() > 0;
    if (penalized
        || search.settings().find(ACCEPTANCE).isPresent()
        || search.settings().find(COOLING).isPresent()) {
      return 1;
    }
    return Math.max(
        1,
        LEAST_HEAT_PER_MEAN_RISE
            * sample.meanRise()
            / sample.temperature(ACCEPTANCE.defaultValue()));
  }

  private static void cool(Search<?> search, Walk walk, double first, double cooling) {
    RandomGenerator random = search.random();

    Exchanges exchanges = new Exchanges(search);
    double temperature = first;
    for (long draw = 0; search.next(); draw++) {
      if (draw % DRAWS_PER_TEMPERATURE == 0) {
        temperature = first * Math.pow(cooling, -search.progress());
        exchanges.takeIfDue();
      }
      // Drawing the threshold first lets a neighborhood give up on a move that cannot pass it.
      walk.step((long) (1 + temperature * random.nextExponential()));
      walk.steerPenalties();
    }
  }
}
