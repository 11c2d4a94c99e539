package dev.kinbo.launcher.solve;

import dev.kinbo.api.InputException;
import dev.kinbo.engine.output.OutputFile;
import dev.kinbo.engine.thread.Watchdog;
import dev.kinbo.launcher.process.ExitStatus;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Writes each file on a thread of its own, so that one which fails or hangs costs no other. */
final class IsolatedWriters {
  /** One file, with the name of the extension whose code writes it. */
  record Job(Path file, String author, Runnable writer) {}

  /** Why a file was not written, and the exit status for that. */
  record Failure(String message, int status) {}

  private IsolatedWriters() {}

  /**
   * Runs the jobs in turn, and gives each one's failure, if any.
   *
   * @param extra how much longer than a quick task a writer may take
   */
  static List<Optional<Failure>> run(List<Job> jobs, Duration extra) {
    return jobs.stream().map(job -> attempt(job, extra)).toList();
  }

  private static Optional<Failure> attempt(Job job, Duration extra) {
    String cannot = "Cannot write " + job.file() + ": ";
    try {
      return Watchdog.call(
          extra,
          () -> {
            job.writer().run();
            return Optional.empty();
          });
    } catch (Watchdog.Hang hang) {
      OutputFile.discardDrafts(job.file());
      return failure(cannot + job.author() + " " + hang.getMessage(), ExitStatus.FAULT);
    } catch (InputException unwritable) {
      return failure(String.valueOf(unwritable.getMessage()), ExitStatus.BAD_INPUT);
    } catch (OutOfMemoryError exhausted) {
      return failure(
          cannot + "out of memory. Give more with KINBO_OPTS=-Xmx.", ExitStatus.BAD_INPUT);
    } catch (Throwable thrown) {
      return failure(cannot + job.author() + " threw " + thrown, ExitStatus.FAULT);
    }
  }

  private static Optional<Failure> failure(String message, int status) {
    return Optional.of(new Failure(message, status));
  }
}
