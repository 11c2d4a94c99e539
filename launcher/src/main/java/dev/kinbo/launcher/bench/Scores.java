package dev.kinbo.launcher.bench;

import dev.kinbo.engine.Result.Milestone;
import dev.kinbo.launcher.bench.BenchTrial.Instance;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/** The runs of a benchmark, each measured against its instance's reference value. */
final class Scores {
  /** A run with the value that its gaps are measured from. */
  record Score(long seed, TrialOutcome outcome, BigDecimal reference) {
    boolean failed() {
      return outcome.status() == TrialOutcome.Status.FAILED;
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

    private double gapOf(BigDecimal objective) {
      BigDecimal excess =
          outcome.maximized() ? reference.subtract(objective) : objective.subtract(reference);
      double scale = reference.signum() == 0 ? 1 : reference.abs().doubleValue();
      return excess.movePointRight(2).doubleValue() / scale;
    }
  }

  private record Cell(Instance instance, Configuration configuration) {}

  private final Set<Instance> instances = new LinkedHashSet<>();
  private final List<Configuration> configurations;
  private final Map<Instance, BigDecimal> bestKnown;
  private final Map<Cell, List<Score>> cells = new HashMap<>();

  /** An instance with no best known value is measured against the best of its own runs. */
  Scores(
      List<BenchTrial> trials,
      List<Configuration> configurations,
      Map<BenchTrial, TrialOutcome> outcomes,
      Map<Instance, BigDecimal> bestKnown) {
    this.configurations = configurations;
    this.bestKnown = bestKnown;
    Map<Instance, BigDecimal> references = bestFound(outcomes);
    references.putAll(bestKnown);
    for (BenchTrial trial : trials) {
      TrialOutcome outcome = outcomes.get(trial);
      if (outcome != null) {
        BigDecimal reference = references.getOrDefault(trial.instance(), BigDecimal.ZERO);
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
    return bestKnown.containsKey(instance);
  }

  List<Score> of(Instance instance, Configuration configuration) {
    return cells.getOrDefault(new Cell(instance, configuration), List.of());
  }
}
