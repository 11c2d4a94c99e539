package dev.kinbo.launcher;

import dev.kinbo.api.InputException;
import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Listener;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.Solve;
import dev.kinbo.engine.Stop;
import dev.kinbo.engine.Task;
import dev.kinbo.engine.output.WriterSink;
import dev.kinbo.launcher.job.Islands;
import dev.kinbo.launcher.job.LocalRunner;
import dev.kinbo.launcher.job.Parcel;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "solve", sortOptions = false, description = "Solve an instance.")
final class SolveCommand extends KinboCommand {
  @Parameters(paramLabel = "FILE", description = "The instance, gzipped or not.")
  Path file = Path.of("");

  @Mixin ReadingFlags reading = new ReadingFlags();
  @Mixin SearchFlags searching = new SearchFlags();

  @Option(names = "--initial", paramLabel = "SOLUTION", description = "Start from this solution.")
  @Nullable Path initial;

  @Option(names = "--json", description = "Print the result, solution included, as JSON.")
  boolean json;

  @Mixin SavingFlags saving = new SavingFlags();
  @Mixin BackendFlags backend = new BackendFlags();

  @Override
  int run(Kinbo kinbo) {
    if (initial != null && saving.resume != null) {
      throw new InputException("Give --initial or --resume, not both.");
    }
    saving.requireWritable(file);
    String digest = saving.checkpointFile().isPresent() ? Parcel.digest(file) : "";
    Checkpoint resumed = saving.resume == null ? null : Checkpoint.read(saving.resume, digest);
    Options base = resumed == null ? Options.defaults() : resumed.options(searching);
    Options options = searching.applyTo(reading.applyTo(base));
    options = backend.isLocal() ? options : Islands.exchanging(options);
    return solve(kinbo, kinbo.read(file, options), options, digest, resumed);
  }

  private <I, X> int solve(
      Kinbo kinbo, Task<I, X> task, Options options, String digest, @Nullable Checkpoint resumed) {
    task.files().stream().skip(1).forEach(saving::requireWritable);
    task.warnings().forEach(this::warn);
    Solve<X> solve = kinbo.solve(task, options);
    if (initial != null) {
      solve.from(kinbo.solutionFiles().read(task, initial).solution());
    } else if (resumed != null) {
      solve.from(resumed.solution(task, kinbo.solutionFiles()));
    }
    Saver<X> saver =
        new Saver<>(saving, kinbo.solutionFiles(), task, digest, command(options), this::warn);

    try (Islands<X> islands = new Islands<>(task, solve, this::warn);
        Interruption interruption = new Interruption(islands::cancel, err())) {
      if (!backend.isLocal()) {
        LocalRunner local = new LocalRunner(kinbo);
        islands.start(local.pack(task), backend.open(kinbo.catalog(), local), options, elapsed());
      }
      Result<X> result = search(solve, islands, saver, interruption);
      // Files come first: Ctrl-C also ends whatever reads stdout.
      boolean saved = saver.save(result, json);
      print(result, saver.written(), kinbo.solutionFiles().endings(task));
      if (result.fault().isPresent()) {
        throw result.fault().get();
      }
      if (result.stop() == Stop.INTERRUPTED) {
        return Exit.INTERRUPTED;
      }
      return !saved ? Exit.BAD_INPUT : result.feasible() ? Exit.OK : Exit.NOT_FEASIBLE;
    }
  }

  private <X> Result<X> search(
      Solve<X> solve, Islands<X> islands, Saver<X> saver, Interruption interruption) {
    try (ProgressDisplay<X> display =
        new ProgressDisplay<>(err(), Boolean.getBoolean("kinbo.terminal"), this::warn)) {
      Listener<X> listener =
          new Listener<>() {
            private double writingSeconds = -1;

            @Override
            public double secondsToReserve() {
              return Math.max(0, writingSeconds);
            }

            @Override
            public void onProgress(Result<X> soFar) {
              interruption.thereIsASolution();
              display.onProgress(soFar);
              saver.onProgress(soFar);
              if (writingSeconds < 0) {
                writingSeconds = WritingTime.seconds(soFar, saving, json);
              }
              islands.onProgress(soFar);
            }

            @Override
            public void onWarning(String message) {
              display.onWarning(message);
            }
          };
      Result<X> result = solve.onProgress(listener).afterSpending(elapsed()).run();
      interruption.thereIsASolution();
      return islands.finish(result);
    }
  }

  private Duration elapsed() {
    return ((Main) spec.root().userObject()).elapsed();
  }

  private void print(Result<?> result, List<Path> written, List<String> endings) {
    if (json) {
      try (WriterSink sink = new WriterSink(out())) {
        sink.json(result.toJson());
      }
      if (!result.feasible()) {
        Summary.printViolations(result.verdict(), err());
      }
    } else {
      Summary.print(result, out());
      Summary.printSaving(written, !saving.outputs.isEmpty(), endings, out());
    }
    out().flush();
  }

  /** The command that repeats this search. */
  private String command(Options options) {
    List<String> words = new ArrayList<>(List.of("kinbo", "solve", file.toString()));
    words.addAll(Arguments.of(options));
    Path start = initial != null ? initial : saving.resume;
    if (start != null) {
      words.addAll(List.of("--initial", start.toString()));
    }
    words.addAll(backend.words());
    pluginFolders.forEach(folder -> words.addAll(List.of("--plugins", folder.toString())));
    return Arguments.forShell(words);
  }
}
