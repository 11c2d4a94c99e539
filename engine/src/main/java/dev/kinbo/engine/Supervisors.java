package dev.kinbo.engine;

import com.google.common.base.Ticker;
import dev.kinbo.api.problem.Objective;
import dev.kinbo.engine.catalog.Remarks;
import dev.kinbo.engine.info.Preview;
import dev.kinbo.engine.run.Clock;
import dev.kinbo.engine.run.CoreQueue;
import dev.kinbo.engine.run.DryRun;
import dev.kinbo.engine.run.NeighborhoodChoice;
import dev.kinbo.engine.run.ProblemInstance;
import dev.kinbo.engine.run.SearchPlan;
import dev.kinbo.engine.run.SolveContext;
import dev.kinbo.engine.run.Start;
import dev.kinbo.engine.run.WorkerThreads;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;

/** Sets up each solve, with the extensions and the clock that all solves share. */
final class Supervisors {
  private static final BigDecimal LARGEST_TARGET = BigDecimal.valueOf(Long.MAX_VALUE - 1);

  private final Catalog catalog;
  private final Ticker ticker;

  @Inject
  Supervisors(Catalog catalog, Ticker ticker) {
    this.catalog = catalog;
    this.ticker = ticker;
  }

  <I, X> Supervisor<X> create(Task<I, X> task, Options options, Duration spent, Start<X> start) {
    SolveContext<X> solve = context(task, options, spent, start);
    WorkerThreads<X> workers = new WorkerThreads<>(solve);
    return new Supervisor<>(solve, workers, new Conclusion<>(task, options, solve, workers));
  }

  private static boolean stallsTooLate(Options options) {
    long iterations = options.iterations().orElse(Long.MAX_VALUE);
    return options.stallIterations().stream().anyMatch(stall -> stall >= iterations)
        || options
            .stallTime()
            .flatMap(stall -> options.time().filter(limit -> stall.compareTo(limit) >= 0))
            .isPresent();
  }

  Preview preview(Task<?, ?> task, Options options) {
    return DryRun.of(context(task, options, Duration.ZERO, Start.fresh()));
  }

  private <I, X> SolveContext<X> context(
      Task<I, X> task, Options options, Duration spent, Start<X> start) {
    Remarks remarks = catalog.remarks(task.inFileUnits(options));
    task.notes().forEach(remarks::note);
    if (stallsTooLate(options)) {
      remarks.warn(
          "--stall has no effect, since the limit comes first. Raise --time (10 s by default) or --iterations.");
    }
    if (threadsFor(options) < options.threads()) {
      remarks.warn(
          "Running %s of the %s threads: under a time limit, more would only take time from each other on %s cores."
              .formatted(
                  threadsFor(options),
                  options.threads(),
                  Runtime.getRuntime().availableProcessors()));
    }
    return new SolveContext<>(
        catalog.index(),
        new ProblemInstance<>(
            task.problem(), task.instance(), task.name(), catalog.index().calleeOf(task.problem())),
        start,
        plan(options, task.objective()),
        remarks,
        new Clock(ticker, spent));
  }

  /**
   * Under an iteration limit every thread runs, since the result must not depend on the machine.
   */
  private static int threadsFor(Options options) {
    return options.iterations().isPresent()
        ? options.threads()
        : Math.min(options.threads(), CoreQueue.mostRunning());
  }

  private static SearchPlan plan(Options options, Objective objective) {
    return new SearchPlan(
        threadsFor(options),
        options.seed(),
        options.time().map(time -> time.toMillis() / 1e3).orElse(Double.POSITIVE_INFINITY),
        options.iterations().orElse(Long.MAX_VALUE),
        options.stallTime().map(time -> time.toMillis() / 1e3).orElse(Double.POSITIVE_INFINITY),
        options.stallIterations().orElse(Long.MAX_VALUE),
        options.target().map(value -> toSigned(value, objective)).orElse(Long.MIN_VALUE),
        options.strategy(),
        NeighborhoodChoice.parse(options.neighborhoods()),
        options.verify());
  }

  private static long toSigned(BigDecimal value, Objective objective) {
    BigDecimal scaled = value.movePointRight(objective.scale());
    BigDecimal signed = objective.maximized() ? scaled.negate() : scaled;
    return signed
        .min(LARGEST_TARGET)
        .max(LARGEST_TARGET.negate())
        .setScale(0, RoundingMode.FLOOR)
        .longValue();
  }
}
