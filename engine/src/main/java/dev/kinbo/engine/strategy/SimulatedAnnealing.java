package dev.kinbo.engine.strategy;

import dev.kinbo.api.Parameter;
import dev.kinbo.api.search.PenaltyControl;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Strategy;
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

  private static final int DRAWS_PER_TEMPERATURE = 16;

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
      cool(search, walk, sample.temperature(acceptance));
    };
  }

  private static void cool(Search<?> search, Walk walk, double first) {
    double cooling = search.settings().get(COOLING);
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
