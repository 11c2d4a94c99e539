package dev.kinbo.launcher.solve;

import dev.kinbo.api.InputException;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.SolutionFiles;
import dev.kinbo.engine.Stop;
import dev.kinbo.engine.Task;
import dev.kinbo.engine.output.OutputFile;
import dev.kinbo.launcher.report.SolveReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes the files of one solve, and sees that its result is kept somewhere whatever fails. */
final class ResultSaver<X> {
  private final SavingFlags flags;
  private final SolutionFiles solutionFiles;
  private final Task<?, X> task;
  private final String command;
  private final Consumer<String> warn;
  private final @Nullable Checkpointer<X> checkpointer;
  private final List<Path> written = new ArrayList<>();
  private boolean failed;

  /** Refuses an output whose format is unknown, so that no search is wasted. */
  ResultSaver(
      SavingFlags flags,
      SolutionFiles solutionFiles,
      Task<?, X> task,
      String digest,
      String command,
      Consumer<String> warn) {
    flags.outputs.forEach(output -> solutionFiles.requireKnownEnding(task, output));
    this.flags = flags;
    this.solutionFiles = solutionFiles;
    this.task = task;
    this.command = command;
    this.warn = warn;
    checkpointer =
        flags.checkpointFile().map(file -> new Checkpointer<X>(file, digest, warn)).orElse(null);
    if (checkpointer != null) {
      checkpointer.backUpUnless(flags.resume);
    }
  }

  void onProgress(Result<X> soFar) {
    if (checkpointer != null) {
      checkpointer.onProgress(soFar);
    }
  }

  /**
   * Writes every file that was asked for, and says whether that succeeded.
   *
   * @param printed whether the solution also goes to stdout
   */
  boolean save(Result<X> result, boolean printed) {
    if (checkpointer != null) {
      attempt(checkpointer.file(), file -> checkpointer.finish(result));
    }
    flags.outputs.forEach(
        output -> attempt(output, file -> solutionFiles.write(task, result, file)));
    boolean kept = printed || !written.isEmpty();
    if (flags.report != null) {
      attempt(flags.report, file -> writeReport(result, file));
    }
    boolean cutShort = result.stop() == Stop.INTERRUPTED || result.stop() == Stop.FAULT;
    if (failed || (cutShort && !kept)) {
      rescue(result);
    }
    return !failed;
  }

  List<Path> written() {
    return written;
  }

  private void writeReport(Result<X> result, Path file) {
    OutputFile.write(
        file, sink -> SolveReport.write(result, SolveSummary.facts(result), command, sink));
  }

  /** One file's failure, or a fault in a plugin's format or drawing, must not cost the others. */
  private void attempt(Path file, Consumer<Path> writer) {
    try {
      writer.accept(file);
      written.add(file);
    } catch (RuntimeException | OutOfMemoryError fault) {
      failed = true;
      warn.accept(
          fault instanceof InputException
              ? String.valueOf(fault.getMessage())
              : "Cannot write " + file + ": " + fault);
    }
  }

  private void rescue(Result<X> result) {
    try {
      Path file = Files.createTempFile("kinbo-", ".json");
      solutionFiles.write(task, result, file);
      warn.accept("So that it is not lost, the best solution was saved as " + file);
    } catch (IOException | InputException fault) {
      warn.accept("The solution could not be saved in the temporary folder: " + fault.getMessage());
    }
  }
}
