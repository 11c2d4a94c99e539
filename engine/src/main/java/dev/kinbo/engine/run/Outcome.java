package dev.kinbo.engine.run;

import dev.kinbo.api.problem.Objective;
import dev.kinbo.api.problem.SearchSpace;
import dev.kinbo.api.problem.Verdict;
import dev.kinbo.engine.Fault;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.Stop;
import dev.kinbo.engine.Task;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A solve as it stood at one moment. */
record Outcome<X>(
    Task<?, X> task,
    Options options,
    X solution,
    Verdict verdict,
    Optional<BigDecimal> bound,
    Stop stop,
    double seconds,
    String strategy,
    long iterations,
    List<Contribution> contributions,
    List<Milestone> history,
    List<String> notes,
    Optional<Fault> fault)
    implements Result<X> {

  static <X> Outcome<X> of(
      Team<X> team,
      List<Worker<X>> workers,
      Incumbent.Entry<X> best,
      Stop stop,
      @Nullable Fault fault) {
    Objective objective = team.task.objective();
    long bound = team.incumbent.bound();
    boolean refuted = best.verdict().feasible() && bound > best.scored().objective();
    boolean bounded = bound != SearchSpace.NO_BOUND && bound != SearchSpace.INFEASIBLE && !refuted;
    return new Outcome<>(
        team.task,
        team.options,
        best.scored().solution(),
        best.verdict(),
        bounded ? Optional.of(objective.toDecimal(objective.signed(bound))) : Optional.empty(),
        stop,
        team.clock.seconds(),
        workers.get(0).strategy(),
        workers.stream().mapToLong(worker -> worker.pace.iterations()).sum(),
        contributions(workers, objective.scale()),
        team.incumbent.history(),
        List.copyOf(team.notes),
        Optional.ofNullable(fault));
  }

  private static List<Contribution> contributions(List<? extends Worker<?>> workers, int scale) {
    Map<String, Tally> totals = new LinkedHashMap<>();
    for (Worker<?> worker : workers) {
      for (Map.Entry<String, Tally> entry : worker.tallies().entrySet()) {
        Tally total = totals.computeIfAbsent(entry.getKey(), unused -> new Tally());
        total.evaluations += entry.getValue().evaluations;
        total.moves += entry.getValue().moves;
        total.gain += entry.getValue().gain;
      }
    }
    return totals.entrySet().stream()
        .map(
            entry -> {
              Tally total = entry.getValue();
              BigDecimal gain = BigDecimal.valueOf(total.gain).setScale(0, RoundingMode.HALF_UP);
              return new Contribution(
                  entry.getKey(), total.evaluations, total.moves, gain.movePointLeft(scale));
            })
        .toList();
  }
}
