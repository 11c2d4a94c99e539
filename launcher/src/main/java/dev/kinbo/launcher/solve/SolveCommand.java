package dev.kinbo.launcher.solve;

import dev.kinbo.api.InputException;
import dev.kinbo.api.job.Backend;
import dev.kinbo.api.problem.Verdict;
import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Listener;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.Solve;
import dev.kinbo.engine.Stop;
import dev.kinbo.engine.Task;
import dev.kinbo.engine.output.WriterSink;
import dev.kinbo.launcher.command.KinboCommand;
import dev.kinbo.launcher.console.Violations;
import dev.kinbo.launcher.flags.FlagWriter;
import dev.kinbo.launcher.flags.SolveFlags;
import dev.kinbo.launcher.job.BackendFlags;
import dev.kinbo.launcher.job.Backends;
import dev.kinbo.launcher.job.FileDigest;
import dev.kinbo.launcher.job.IslandOptions;
import dev.kinbo.launcher.job.Islands;
import dev.kinbo.launcher.job.JobTemplate;
import dev.kinbo.launcher.job.LocalRunner;
import dev.kinbo.launcher.process.ExitStatus;
import dev.kinbo.launcher.process.Interruption;
import dev.kinbo.launcher.process.ProcessClock;
import dev.kinbo.launcher.process.Signals;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "solve", sortOptions = false, description = "Solve an instance.")
public final class SolveCommand extends KinboCommand {
  @Inject Backends backends;
  @Inject ProcessClock clock;
  @Inject Signals signals;

  @Parameters(paramLabel = "FILE", description = "The instance, gzipped or not.")
  Path file = Path.of("");

  @Mixin SolveFlags flags = new SolveFlags();

  @Option(names = "--initial", paramLabel = "SOLUTION", description = "Start from this solution.")
  @Nullable Path initial;

  @Mixin SavingFlags saving = new SavingFlags();
  @Mixin BackendFlags backend = new BackendFlags();

  @Override
  protected int run(Kinbo kinbo) {
    if (initial != null && saving.resume != null) {
      throw new InputException("Give --initial or --resume, not both.");
    }
    String digest = saving.checkpointFile().isPresent() ? FileDigest.sha256(file) : "";
    Checkpoint resumed = saving.resume == null ? null : Checkpoint.read(saving.resume, digest);
    saving.requireWritable(file);
    saving.requireReplaceable();
    Options base = resumed == null ? Options.defaults() : resumed.options(flags.searching());
    Options options = flags.applyTo(base);
    options = backend.isLocal() ? options : IslandOptions.exchanging(options);
    return solve(kinbo, kinbo.read(file, options), options, digest, resumed);
  }

  private <I, X> int solve(
      Kinbo kinbo, Task<I, X> task, Options options, String digest, @Nullable Checkpoint resumed) {
    if (resumed != null) {
      saving.inherit(
          resumed, output -> kinbo.solutionFiles().requireKnownEnding(task, output), this::warn);
      saving.requireReplaceable();
    }
    task.files().forEach(saving::requireWritable);
    task.warnings().forEach(this::warn);
    Solve<X> solve = kinbo.solve(task, options);
    if (initial != null) {
      startingSolution(kinbo, task, initial).ifPresent(solve::from);
    } else if (resumed != null) {
      resumed.resume(solve, task, options, kinbo, this::warn);
    }
    int solves = resumed == null ? 1 : resumed.solves() + 1;
    Checkpoint.Run run =
        new Checkpoint.Run(digest, saving.outputs, Optional.ofNullable(saving.report), solves);
    Checkpointer<X> checkpointer =
        saving
            .checkpointFile()
            .map(path -> new Checkpointer<X>(path, run, this::warn))
            .orElse(null);
    ResultSaver<X> saver =
        new ResultSaver<>(saving, kinbo, task, options, checkpointer, command(options), this::warn);
    if (checkpointer != null) {
      checkpointer.backUpUnless(saving.resume);
    }

    try (Islands<X> islands = new Islands<>(task, solve, this::warn);
        Interruption interruption = signals.intercept(solve::cancel)) {
      if (!backend.isLocal()) {
        LocalRunner local = new LocalRunner(kinbo);
        JobTemplate<X> template = local.templateFor(task);
        Backend.Pool pool = backends.open(backend.choice(kinbo.catalog()), kinbo.catalog(), local);
        islands.start(template, pool, options, clock.elapsed());
      }
      Result<X> result = search(solve, islands, saver, interruption);
      // Files come first: Ctrl-C also ends whatever reads stdout.
      saver.save(result);
      print(result, saver.written(), kinbo.solutionFiles().endings(task));
      if (saving.printed && out().checkError()) {
        saver.makeUpForStdout(result);
      }
      return interruption.isByExitCall() ? ExitStatus.FAULT : status(result, saver.status());
    }
  }

  private static int status(Result<?> result, int ofSaving) {
    if (result.fault().isPresent()) {
      throw result.fault().get();
    }
    if (result.stop() == Stop.INTERRUPTED) {
      return ExitStatus.INTERRUPTED;
    }
    return ofSaving != ExitStatus.OK || result.feasible() ? ofSaving : ExitStatus.NOT_FEASIBLE;
  }

  /** Says what changed, or else why the solution no longer holds, if it does not. */
  private <X> Optional<X> startingSolution(Kinbo kinbo, Task<?, X> task, Path saved) {
    String prefix = saved.getFileName() + ": ";
    List<String> changes = new ArrayList<>();
    try {
      X solution = kinbo.solutionFiles().readStart(task, saved, changes::add);
      Verdict verdict = task.check(solution);
      if (changes.isEmpty() && !verdict.feasible()) {
        changes.add("It is not feasible for this instance: " + verdict.violations().get(0));
      }
      return Optional.of(solution);
    } catch (InputException unreadable) {
      throw unreadable;
    } catch (RuntimeException unfit) {
      changes.add(
          "It does not fit this instance, so the search starts afresh. The %s threw %s"
              .formatted(task.problem(), unfit));
      return Optional.empty();
    } finally {
      changes.forEach(change -> warn(prefix + change));
    }
  }

  private <X> Result<X> search(
      Solve<X> solve, Islands<X> islands, ResultSaver<X> saver, Interruption interruption) {
    try (ProgressDisplay<X> display = new ProgressDisplay<>(console)) {
      Listener<X> listener = new SolveListener<>(display, saver, islands, interruption);
      Result<X> result = solve.onProgress(listener).afterSpending(clock.elapsed()).run();
      interruption.expectOutput();
      return result;
    }
  }

  private void print(Result<?> result, List<Path> written, List<String> endings) {
    if (saving.printed) {
      try (WriterSink sink = new WriterSink(out())) {
        sink.json(result.toJson());
      }
      if (!result.feasible()) {
        Violations.print(result.verdict(), err());
      }
    } else {
      SolveSummary.print(result, out(), this::warn);
      SolveSummary.printSaving(result, saving, written, endings, out());
    }
    out().flush();
  }

  /** The command that repeats this search. */
  private String command(Options options) {
    List<String> words = new ArrayList<>(List.of("kinbo", "solve", file.toString()));
    words.addAll(FlagWriter.of(options));
    Path start = initial != null ? initial : saving.resume;
    if (start != null) {
      words.addAll(List.of("--initial", start.toString()));
    }
    words.addAll(backend.words());
    pluginFolders.forEach(folder -> words.addAll(List.of("--plugins", folder.toString())));
    return FlagWriter.forShell(words);
  }
}
