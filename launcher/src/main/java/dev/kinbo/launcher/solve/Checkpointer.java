package dev.kinbo.launcher.solve;

import dev.kinbo.api.InputException;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.thread.WatchedThread;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Saves the first solution of a solve, and then the best every few seconds. It writes on a thread
 * of its own, so that a slow disk does not hold up the time limit.
 */
final class Checkpointer<X> {

  /** Shorter loses less of a killed run, and takes more time from the search for writing. */
  private static final double INTERVAL_SECONDS = 2;

  /** A large population is saved more seldom: the pause is this many times as long as a save. */
  private static final int PAUSE_PER_SAVE = 10;

  private final Path file;
  private final Checkpoint.Run run;
  private final Consumer<String> warn;
  private CompletableFuture<?> saving = CompletableFuture.completedFuture(null);
  private double begunAt;
  private double dueAt;
  private boolean busy;

  /** What the file holds. Touched by one save at a time, like the flag below. */
  private List<?> saved = List.of();

  private boolean failing;

  Checkpointer(Path file, Checkpoint.Run run, Consumer<String> warn) {
    this.file = file;
    this.run = run;
    this.warn = warn;
  }

  Path file() {
    return file;
  }

  /**
   * Copies an existing file to FILE.previous, FILE.previous.2 or the next free name, unless it is
   * the one being resumed. So a forgotten --resume loses nothing, however often.
   */
  void backUpUnless(@Nullable Path resumed) {
    try {
      if (Files.isRegularFile(file)
          && Files.size(file) > 0
          && (resumed == null || !Files.isSameFile(file, resumed))) {
        warn.accept(
            "%s exists, and was copied to %s. To go on from a checkpoint, use --resume."
                .formatted(file, backUp()));
      }
    } catch (IOException fault) {
      throw new InputException(
          file + " exists and cannot be backed up. Choose another name, or use --resume.", fault);
    }
  }

  private Path backUp() throws IOException {
    for (int number = 1; ; number++) {
      Path backup =
          file.resolveSibling(file.getFileName() + ".previous" + (number > 1 ? "." + number : ""));
      if (!Files.exists(backup)) {
        return Files.copy(file, backup);
      }
      if (Files.isRegularFile(backup) && Files.mismatch(file, backup) < 0) {
        return backup;
      }
    }
  }

  void onProgress(Result<X> soFar) {
    double now = soFar.seconds();
    if (busy && saving.isDone()) {
      busy = false;
      dueAt = begunAt + Math.max(INTERVAL_SECONDS, PAUSE_PER_SAVE * (now - begunAt));
    }
    if (!busy && now >= dueAt) {
      busy = true;
      begunAt = now;
      saving =
          CompletableFuture.runAsync(
              () -> saveIfNew(soFar), work -> new WatchedThread(work, "kinbo-checkpoint").start());
    }
  }

  /** Saves the result, after any save that is under way. */
  void finish(Result<X> result) {
    saving.join();
    Checkpoint.write(result, run, file, warn);
  }

  /** A full disk is no reason to stop searching: it may be cleared before the end. */
  private void saveIfNew(Result<X> soFar) {
    List<?> content = List.of(soFar.solution(), soFar.memory());
    try {
      if (!content.equals(saved)) {
        Checkpoint.write(soFar, run, file, warn);
        saved = content;
        failing = false;
      }
    } catch (RuntimeException | Error failure) {
      if (!failing) {
        String reason =
            failure instanceof InputException
                ? failure.getMessage()
                : "Cannot write " + file + ": " + failure + ".";
        warn.accept(reason + " The search goes on, and will try again.");
      }
      failing = true;
    }
  }
}
