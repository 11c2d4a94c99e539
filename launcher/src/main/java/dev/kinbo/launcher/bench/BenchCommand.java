package dev.kinbo.launcher.bench;

import static java.util.stream.Collectors.partitioningBy;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.api.Settings;
import dev.kinbo.api.job.Backend;
import dev.kinbo.engine.Fault;
import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.catalog.KeyValueSettings;
import dev.kinbo.engine.output.OutputFile;
import dev.kinbo.launcher.bench.BenchTrial.Instance;
import dev.kinbo.launcher.command.KinboCommand;
import dev.kinbo.launcher.console.TextTable;
import dev.kinbo.launcher.flags.FlagWriter;
import dev.kinbo.launcher.job.Backends;
import dev.kinbo.launcher.job.LocalBackend;
import dev.kinbo.launcher.job.LocalRunner;
import dev.kinbo.launcher.process.ExitStatus;
import dev.kinbo.launcher.process.Interruption;
import dev.kinbo.launcher.process.Signals;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "bench",
    sortOptions = false,
    description = "Compare configurations over instances and seeds.",
    footer =
        "%nThe flags from --set on apply to every run. Here --threads is 1 unless given, and"
            + " --time counts from when the instance has been read.")
public final class BenchCommand extends KinboCommand {
  @Inject Backends backends;
  @Inject Signals signals;

  @Spec CommandSpec spec = CommandSpec.create();

  @Option(
      names = "--plan",
      paramLabel = "FILE",
      description = "Read flags and instances from this file first.")
  @Nullable Path plan;

  @Mixin BenchFlags flags = new BenchFlags();

  private final Map<BenchTrial, TrialOutcome> outcomes = new ConcurrentHashMap<>();
  private volatile boolean cancelled;

  @Override
  protected int run(Kinbo kinbo) {
    List<String> typed = spec.root().commandLine().getParseResult().originalArgs();
    if (plan != null) {
      flags = withPlan(plan, typed.subList(1, typed.size()));
    }
    flags.validate(plan);
    Options shared = flags.shared.applyTo(Options.defaults().withThreads(1));
    List<Configuration> configurations = flags.design.configurations(shared, kinbo.catalog());
    List<Instance> given = Instance.of(flags.instances());
    Map<Path, BigDecimal> bestKnown =
        BestKnown.of(
            flags.instances(), Optional.ofNullable(flags.bestKnown), context(kinbo, shared));

    try (Interruption interruption = signals.intercept(() -> cancelled = true);
        RunsFile file = flags.output == null ? null : new RunsFile(flags.output, this::warn)) {
      interruption.expectOutput();
      List<Instance> instances = file == null ? given : file.recognize(given);
      List<BenchTrial> trials =
          BenchTrial.interleave(instances, configurations, shared.seed(), flags.seeds);
      Runnable publish =
          () -> publish(new Scores(trials, configurations, outcomes, bestKnown), typed);
      BiConsumer<BenchTrial, TrialOutcome> recorder =
          file == null ? outcomes::put : resume(file, trials, bestKnown);
      int resumed = outcomes.size();
      try {
        runTheRest(kinbo, trials, recorder);
      } catch (InputException | Fault cutShort) {
        if (outcomes.size() > resumed) {
          publish.run();
        }
        throw cutShort;
      }
      if (!outcomes.isEmpty()) {
        publish.run();
      }
      return conclude(trials.size());
    }
  }

  private static BenchFlags withPlan(Path plan, List<String> typed) {
    List<String> words = new ArrayList<>(BenchFlags.wordsIn(plan));
    words.addAll(typed);
    BenchCommand merged = new BenchCommand();
    new CommandLine(merged)
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .parseArgs(words.toArray(String[]::new));
    return merged.flags;
  }

  /** Takes over the runs that the file has, and returns what records further ones. */
  private BiConsumer<BenchTrial, TrialOutcome> resume(
      RunsFile file, List<BenchTrial> trials, Map<Path, BigDecimal> bestKnown) {
    outcomes.putAll(file.recorded(trials));
    if (!outcomes.isEmpty()) {
      err()
          .println(
              "%s has %s of the %s runs.".formatted(flags.output, outcomes.size(), trials.size()));
    }
    return (trial, outcome) -> {
      file.append(trial, outcome, Optional.ofNullable(bestKnown.get(trial.instance().file())));
      outcomes.put(trial, outcome);
    };
  }

  private void runTheRest(
      Kinbo kinbo, List<BenchTrial> trials, BiConsumer<BenchTrial, TrialOutcome> recorder) {
    // Shell commands are never sent to a worker: with a cluster, competitors run here afterwards.
    Map<Boolean, List<BenchTrial>> byPlace =
        trials.stream()
            .filter(trial -> !outcomes.containsKey(trial))
            .collect(partitioningBy(trial -> trial.external() && !flags.backend.isLocal()));
    LocalRunner local = new LocalRunner(kinbo);

    try (BenchProgress progress =
        new BenchProgress(console, System::nanoTime, outcomes.size(), trials.size())) {
      TrialExecutor executor = new TrialExecutor(kinbo, local, progress::warn);
      byPlace.forEach(
          (keptLocal, pending) -> {
            if (!pending.isEmpty() && !cancelled) {
              String choice = keptLocal ? LocalBackend.ID : flags.backend.choice(kinbo.catalog());
              try (Backend.Pool pool = backends.open(choice, kinbo.catalog(), local)) {
                new Dispatcher(
                        pending,
                        executor,
                        flags.policy(),
                        recorder.andThen(progress::advance),
                        progress::warn)
                    .run(pool, () -> cancelled);
              }
            }
          });
    }
  }

  private void publish(Scores scores, List<String> typed) {
    Findings findings = new Findings(scores, flags.targetGap);
    for (Findings.Table table : findings.tables()) {
      TextTable text = new TextTable().alignRight(column -> column >= table.labels());
      table.rows().forEach(row -> text.row(row.toArray(String[]::new)));
      out().println(table.title());
      text.print(out(), "  ");
      out().println();
    }
    findings.notes().forEach(out()::println);
    out().flush();
    findings.warnings().forEach(this::warn);
    if (flags.report != null) {
      String command = "kinbo " + FlagWriter.forShell(typed);
      OutputFile.write(flags.report, sink -> BenchReport.write(findings, command, sink));
    }
  }

  private int conclude(int planned) {
    if (outcomes.size() < planned) {
      err()
          .println(
              "kinbo: Interrupted after %s of %s runs. %s"
                  .formatted(
                      outcomes.size(),
                      planned,
                      flags.output == null
                          ? "With --output RUNS.csv, a benchmark can be resumed."
                          : "The same command resumes."));
      return ExitStatus.INTERRUPTED;
    }
    long failed = outcomes.values().stream().filter(TrialOutcome::failed).count();
    if (failed > 0) {
      warn(failed + " of " + planned + " runs failed.");
    }
    return failed < planned ? ExitStatus.OK : ExitStatus.NOT_FEASIBLE;
  }

  /** Lets --set settle an ambiguous table of best known values, as it does an instance. */
  private Context context(Kinbo kinbo, Options options) {
    return new Context() {
      @Override
      public Settings settings() {
        return KeyValueSettings.of(kinbo.catalog().extensions(), options.settings());
      }

      @Override
      public void warn(String message) {
        BenchCommand.this.warn(message);
      }

      @Override
      public void note(String message) {}
    };
  }
}
