package dev.kinbo.launcher.solve;

import dev.kinbo.api.InputException;
import dev.kinbo.engine.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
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

  private final Path file;
  private final String digest;
  private final Consumer<String> warn;
  private CompletableFuture<?> saving = CompletableFuture.completedFuture(null);
  private double dueAt;

  /** The solution that the file holds. Touched by one save at a time, like the flag below. */
  private @Nullable X saved;

  private boolean failing;

  Checkpointer(Path file, String digest, Consumer<String> warn) {
    this.file = file;
    this.digest = digest;
    this.warn = warn;
  }

  Path file() {
    return file;
  }

  /**
   * Copies an existing file to FILE.previous, unless it is the one being resumed, so that a
   * forgotten --resume loses nothing.
   */
  void backUpUnless(@Nullable Path resumed) {
    try {
      if (Files.isRegularFile(file)
          && Files.size(file) > 0
          && (resumed == null || !Files.isSameFile(file, resumed))) {
        Path backup = file.resolveSibling(file.getFileName() + ".previous");
        Files.copy(file, backup, StandardCopyOption.REPLACE_EXISTING);
        warn.accept(
            "%s exists, and was copied to %s. To go on from a checkpoint, use --resume."
                .formatted(file, backup));
      }
    } catch (IOException fault) {
      throw new InputException(
          file + " exists and cannot be backed up. Choose another name, or use --resume.", fault);
    }
  }

  void onProgress(Result<X> soFar) {
    if (soFar.seconds() >= dueAt && saving.isDone()) {
      dueAt = soFar.seconds() + INTERVAL_SECONDS;
      saving = CompletableFuture.runAsync(() -> saveIfNew(soFar));
    }
  }

  /** Saves the result, after any save that is under way. */
  void finish(Result<X> result) {
    saving.join();
    Checkpoint.write(result, digest, file);
  }

  /** A full disk is no reason to stop searching: it may be cleared before the end. */
  private void saveIfNew(Result<X> soFar) {
    try {
      if (!soFar.solution().equals(saved)) {
        Checkpoint.write(soFar, digest, file);
        saved = soFar.solution();
        failing = false;
      }
    } catch (InputException unwritable) {
      if (!failing) {
        warn.accept(unwritable.getMessage() + " The search goes on, and will try again.");
      }
      failing = true;
    }
  }
}
