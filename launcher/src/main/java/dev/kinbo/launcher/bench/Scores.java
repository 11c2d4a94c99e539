package dev.kinbo.launcher.bench;

import dev.kinbo.engine.Result.Milestone;
import dev.kinbo.launcher.bench.BenchTrial.Instance;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** The runs of a benchmark, each measured against its instance's reference value. */
final class Scores {
  /** A run with the value that its gaps are measured from. */
  record Score(long seed, TrialOutcome outcome, BigDecimal reference) {
    boolean failed() {
      return outcome.failed();
    }

    /** In percent, and infinite if there is no feasible solution. */
    double gap() {
      return outcome.objective().map(this::gapOf).orElse(Double.POSITIVE_INFINITY);
    }

    double gapAt(double seconds) {
      double gap = Double.POSITIVE_INFINITY;
      for (Milestone milestone : outcome.history()) {
        if (milestone.seconds() > seconds) {
          break;
        }
        gap = gapOf(milestone.objective());
      }
      return gap;
    }

    OptionalDouble secondsToReach(double targetGap) {
      if (gap() > targetGap) {
        return OptionalDouble.empty();
      }
      return OptionalDouble.of(
          outcome.history().stream()
              .filter(milestone -> gapOf(milestone.objective()) <= targetGap)
              .mapToDouble(Milestone::seconds)
              .findFirst()
              .orElse(outcome.seconds()));
    }

    /**
     * This run's gap less another's on the same instance: ±MAX_VALUE if only one is feasible, and 0
     * if neither is. Equal differences come out exactly equal, as ranking them needs.
     */
    double gapOver(Score other) {
      Optional<BigDecimal> own = outcome.objective();
      Optional<BigDecimal> others = other.outcome.objective();
      return own.isPresent() && others.isPresent()
          ? percentWorse(own.get(), others.get())
          : Boolean.compare(own.isEmpty(), others.isEmpty()) * Double.MAX_VALUE;
    }

    private double gapOf(BigDecimal objective) {
      return percentWorse(objective, reference);
    }

    private double percentWorse(BigDecimal objective, BigDecimal than) {
      BigDecimal excess = outcome.maximized() ? than.subtract(objective) : objective.subtract(than);
      BigDecimal scale = reference.signum() == 0 ? BigDecimal.ONE : reference.abs();
      return excess.movePointRight(2).divide(scale, MathContext.DECIMAL64).doubleValue();
    }
  }

  private record Cell(Instance instance, Configuration configuration) {}

  private final Set<Instance> instances = new LinkedHashSet<>();
  private final List<Configuration> configurations;
  private final Map<Path, BigDecimal> bestKnown;
  private final Map<Cell, List<Score>> cells = new HashMap<>();

  /** An instance with no best known value is measured against the best of its own runs. */
  Scores(
      List<BenchTrial> trials,
      List<Configuration> configurations,
      Map<BenchTrial, TrialOutcome> outcomes,
      Map<Path, BigDecimal> bestKnown) {
    this.configurations = configurations;
    this.bestKnown = bestKnown;
    Map<Instance, BigDecimal> bestFound = bestFound(outcomes);
    for (BenchTrial trial : trials) {
      TrialOutcome outcome = outcomes.get(trial);
      if (outcome != null) {
        BigDecimal reference =
            bestKnown.getOrDefault(
                trial.instance().file(), bestFound.getOrDefault(trial.instance(), BigDecimal.ZERO));
        instances.add(trial.instance());
        cells
            .computeIfAbsent(
                new Cell(trial.instance(), trial.configuration()), unused -> new ArrayList<>())
            .add(new Score(trial.seed(), outcome, reference));
      }
    }
  }

  private static Map<Instance, BigDecimal> bestFound(Map<BenchTrial, TrialOutcome> outcomes) {
    Map<Instance, BigDecimal> best = new HashMap<>();
    outcomes.forEach(
        (trial, outcome) ->
            outcome
                .objective()
                .ifPresent(
                    value ->
                        best.merge(
                            trial.instance(),
                            value,
                            outcome.maximized() ? BigDecimal::max : BigDecimal::min)));
    return best;
  }

  /** Those that have a run. */
  List<Instance> instances() {
    return List.copyOf(instances);
  }

  List<Configuration> configurations() {
    return configurations;
  }

  boolean hasBestKnown(Instance instance) {
    return bestKnown.containsKey(instance.file());
  }

  List<Score> of(Instance instance, Configuration configuration) {
    return cells.getOrDefault(new Cell(instance, configuration), List.of());
  }
}
