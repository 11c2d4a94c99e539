package dev.kinbo.launcher.solve;

import dev.kinbo.api.Extension;
import dev.kinbo.engine.Catalog;
import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.Stop;
import dev.kinbo.engine.Task;
import dev.kinbo.engine.output.OutputFile;
import dev.kinbo.launcher.process.ExitStatus;
import dev.kinbo.launcher.report.SolveReport;
import dev.kinbo.launcher.solve.IsolatedWriter.Failure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes the files of one solve, and sees that its result is kept somewhere whatever fails. */
final class ResultSaver<X> {
  /** A writer is given up after this many times the expected time, and a few seconds. */
  private static final int PATIENCE_FACTOR = 30;

  private final SavingFlags flags;
  private final Kinbo kinbo;
  private final Task<?, X> task;
  private final String command;
  private final Consumer<String> warn;
  private final @Nullable Checkpointer<X> checkpointer;
  private final OutputGuard<X> guard;
  private final WritingTime writingTime;
  private final List<Path> written = new ArrayList<>();

  /** Whether a file holds the solution. A report only shows it. */
  private boolean kept;

  private int status = ExitStatus.OK;
  private double secondsToWrite;

  /** Refuses an output whose format is unknown, so that no search is wasted. */
  ResultSaver(
      SavingFlags flags,
      Kinbo kinbo,
      Task<?, X> task,
      Options options,
      @Nullable Checkpointer<X> checkpointer,
      String command,
      Consumer<String> warn) {
    flags.outputs.forEach(output -> kinbo.solutionFiles().requireKnownEnding(task, output));
    this.flags = flags;
    this.kinbo = kinbo;
    this.task = task;
    this.checkpointer = checkpointer;
    this.command = command;
    this.warn = warn;
    guard = new OutputGuard<>(kinbo, task, options, flags.outputs);
    writingTime = new WritingTime(flags);
  }

  void onProgress(Result<X> soFar) {
    guard.check(soFar);
    if (checkpointer != null) {
      checkpointer.onProgress(soFar);
    }
    secondsToWrite = writingTime.seconds(soFar);
  }

  /** The seconds that saving a result like the latest will take. */
  double secondsToWrite() {
    return secondsToWrite;
  }

  /**
   * Writes every file that was asked for: first the JSON, which runs the least of plugins' code.
   */
  void save(Result<X> result) {
    guard.checkAtTheEnd(result);
    List<IsolatedWriter> json = new ArrayList<>();
    List<IsolatedWriter> others = new ArrayList<>();
    for (Path output : flags.outputs) {
      (hasEnding(output, "json") ? json : others).add(writerOf(result, output));
    }
    if (checkpointer != null) {
      json.add(
          new IsolatedWriter(
              checkpointer.file(), name(task.problem()), () -> checkpointer.finish(result)));
    }
    Path report = flags.report;
    if (report != null) {
      others.add(
          new IsolatedWriter(report, name(task.problem()), () -> writeReport(result, report)));
    }
    json.forEach(writer -> run(writer, result));
    others.forEach(writer -> run(writer, result));
    kept = written.stream().anyMatch(file -> !file.equals(report));
    boolean cutShort = result.stop() == Stop.INTERRUPTED || result.stop() == Stop.FAULT;
    if (status != ExitStatus.OK || (cutShort && !kept && !flags.printed)) {
      rescue(result);
    }
  }

  /** Saves a result that stdout did not take, unless a file holds it. */
  void makeUpForStdout(Result<X> result) {
    if (!kept) {
      rescue(result);
    }
  }

  List<Path> written() {
    return written;
  }

  /** The exit status of saving. A plugin's fault outranks a path that cannot be written. */
  int status() {
    return status;
  }

  private IsolatedWriter writerOf(Result<X> result, Path output) {
    Path place = OutputGuard.placeFor(result, output);
    if (!place.equals(output)) {
      warn.accept(
          "The result is not feasible, so it goes to %s, and %s is left as it was."
              .formatted(place, output));
    }
    Extension author =
        kinbo.catalog().solutionFormats(task.problem()).stream()
            .filter(format -> hasEnding(output, format.id()))
            .<Extension>map(format -> format)
            .findFirst()
            .orElse(task.problem());
    return new IsolatedWriter(
        place,
        name(author),
        () -> {
          guard.require(output);
          kinbo.solutionFiles().write(task, result, place);
        });
  }

  private static boolean hasEnding(Path file, String ending) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith("." + ending);
  }

  private String name(Extension extension) {
    return kinbo.catalog().entries().stream()
        .filter(entry -> entry.extension().equals(extension))
        .map(Catalog.Entry::origin)
        .findFirst()
        .map(origin -> "the " + extension + " from " + origin)
        .orElse("the " + extension + " of the " + task.problem());
  }

  private void writeReport(Result<X> result, Path file) {
    List<List<String>> details = new ArrayList<>(SolveSummary.input(result));
    details.addAll(SolveSummary.search(result));
    OutputFile.write(
        file,
        sink -> SolveReport.write(result, SolveSummary.outcome(result), details, command, sink));
  }

  private void run(IsolatedWriter writer, Result<X> result) {
    Failure failure = writer.attempt(patience(result)).orElse(null);
    if (failure == null) {
      written.add(writer.file());
    } else {
      warn.accept(failure.message());
      status = status == ExitStatus.FAULT ? status : failure.status();
    }
  }

  private Duration patience(Result<X> result) {
    return Duration.ofMillis((long) (1e3 * PATIENCE_FACTOR * writingTime.seconds(result)));
  }

  private void rescue(Result<X> result) {
    kept = true;
    try {
      Path file = Files.createTempFile("kinbo-", ".json");
      IsolatedWriter writer =
          new IsolatedWriter(
              file, name(task.problem()), () -> kinbo.solutionFiles().write(task, result, file));
      Optional<Failure> failure = writer.attempt(patience(result));
      if (failure.isPresent()) {
        Files.deleteIfExists(file);
      }
      warn.accept(
          failure
              .map(Failure::message)
              .orElse("So that it is not lost, the best solution was saved as " + file));
    } catch (IOException fault) {
      warn.accept("The solution could not be saved in the temporary folder: " + fault.getMessage());
    }
  }
}
