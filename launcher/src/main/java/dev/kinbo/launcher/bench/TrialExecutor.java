package dev.kinbo.launcher.bench;

import com.google.common.base.Throwables;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.util.concurrent.ExecutionError;
import com.google.common.util.concurrent.UncheckedExecutionException;
import dev.kinbo.api.InputException;
import dev.kinbo.api.job.Mailbox;
import dev.kinbo.api.job.Runner;
import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Task;
import dev.kinbo.launcher.job.JobReply;
import dev.kinbo.launcher.job.JobTemplate;
import dev.kinbo.launcher.job.LocalRunner;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;

/** Makes single runs, and scores them here with the problem's own check. Thread-safe. */
final class TrialExecutor {

  /** Instances kept once read: memory against reading them again. */
  private static final int MOST_INSTANCES_KEPT = 64;

  private final Kinbo kinbo;
  private final LocalRunner local;
  private final Consumer<String> warnings;
  private final Set<String> warned = ConcurrentHashMap.newKeySet();

  /** Keyed by the file and the options that change how it is read. */
  private final Cache<List<Object>, JobTemplate<?>> templates =
      CacheBuilder.newBuilder().maximumSize(MOST_INSTANCES_KEPT).softValues().build();

  TrialExecutor(Kinbo kinbo, LocalRunner local, Consumer<String> warnings) {
    this.kinbo = kinbo;
    this.local = local;
    this.warnings = warnings;
  }

  /** A run that fails has an outcome too. What is thrown is as in {@link Runner#run}. */
  TrialOutcome execute(BenchTrial trial, Runner runner) throws IOException, InterruptedException {
    TrialOutcome outcome = execute(trial, trial.options(), runner);
    // Figures vary from run to run, and one warning of each kind is enough.
    if (outcome.status() == TrialOutcome.Status.FEASIBLE
        && !outcome.message().isEmpty()
        && warned.add(trial.configuration().name() + outcome.message().replaceAll("\\d", ""))) {
      warnings.accept(trial + ": " + outcome.message());
    }
    return outcome;
  }

  /**
   * Makes a run over and over for this long and discards it, so that the runner compiles its code.
   */
  void warmUp(BenchTrial trial, Runner runner, Duration time)
      throws IOException, InterruptedException {
    long end = System.nanoTime() + time.toNanos();
    for (Duration left = time;
        left.toMillis() > 0;
        left = Duration.ofNanos(end - System.nanoTime())) {
      Duration limit = trial.options().time().orElse(left);
      Options options = trial.options().withTime(limit.compareTo(left) < 0 ? limit : left);
      if (execute(trial, options, runner).failed()) {
        return;
      }
    }
  }

  /** The id of the trial's problem, unless its instance cannot be read. */
  Optional<String> problemOf(BenchTrial trial) {
    try {
      return Optional.of(template(trial).task().problem().id());
    } catch (ExecutionException | UncheckedExecutionException | ExecutionError unreadable) {
      return Optional.empty();
    }
  }

  private TrialOutcome execute(BenchTrial trial, Options options, Runner runner)
      throws IOException, InterruptedException {
    JobTemplate<?> template;
    try {
      template = template(trial);
    } catch (ExecutionException | UncheckedExecutionException | ExecutionError unreadable) {
      return failure(Throwables.getCausalChain(unreadable).get(1), local);
    }
    Task<?, ?> task = template.task();
    Optional<Competitor> competitor = trial.configuration().competitor();
    String answer = competitor.isPresent() ? "" : runner.run(template.job(options), Mailbox.NONE);
    try {
      JobReply<?> reply =
          competitor.isPresent()
              ? competitor.get().run(trial, task, kinbo.solutionFiles())
              : JobReply.check(task, answer);
      return TrialOutcome.of(task, reply, runner.name());
    } catch (RuntimeException | IOException thrown) {
      return failure(thrown, runner);
    }
  }

  private JobTemplate<?> template(BenchTrial trial) throws ExecutionException {
    Options options = trial.options();
    return templates.get(
        List.of(trial.instance(), options.problem(), options.format(), options.settings()),
        () -> {
          Task<?, ?> task = kinbo.read(trial.instance().file(), options);
          task.warnings().stream().filter(warned::add).forEach(warnings);
          return local.templateFor(task);
        });
  }

  private static TrialOutcome failure(Throwable thrown, Runner runner) {
    return TrialOutcome.failure(
        String.valueOf(thrown instanceof InputException ? thrown.getMessage() : thrown),
        runner.name());
  }
}
