package dev.kinbo.launcher.solve;

import dev.kinbo.api.InputException;
import dev.kinbo.engine.output.OutputFile;
import dev.kinbo.engine.thread.Watchdog;
import dev.kinbo.launcher.process.ExitStatus;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/**
 * Writes one file on a thread of its own, so that a writer which fails or hangs costs no other.
 *
 * @param author the name of the extension whose code writes it
 */
record IsolatedWriter(Path file, String author, Runnable writing) {
  /** Why a file was not written, and the exit status for that. */
  record Failure(String message, int status) {}

  /**
   * Writes the file, and gives the failure, if any.
   *
   * @param extra how much longer than a quick task it may take
   */
  Optional<Failure> attempt(Duration extra) {
    String cannot = "Cannot write " + file + ": ";
    try {
      return Watchdog.call(
          extra,
          () -> {
            writing.run();
            return Optional.empty();
          });
    } catch (Watchdog.Hang hang) {
      OutputFile.discardDrafts(file);
      return failure(cannot + author + " " + hang.getMessage(), ExitStatus.FAULT);
    } catch (InputException unwritable) {
      return failure(String.valueOf(unwritable.getMessage()), ExitStatus.BAD_INPUT);
    } catch (OutOfMemoryError exhausted) {
      return failure(
          cannot + "out of memory. Give more with KINBO_OPTS=-Xmx.", ExitStatus.BAD_INPUT);
    } catch (Throwable thrown) {
      return failure(cannot + author + " threw " + thrown, ExitStatus.FAULT);
    }
  }

  private static Optional<Failure> failure(String message, int status) {
    return Optional.of(new Failure(message, status));
  }
}
