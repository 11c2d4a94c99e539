package dev.kinbo.launcher.solve;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.kinbo.api.InputException;
import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.Task;
import dev.kinbo.engine.output.InfeasibleMark;
import dev.kinbo.engine.thread.WatchedThread;
import dev.kinbo.launcher.files.FileKind;
import dev.kinbo.launcher.files.FileKind.Syntax;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;

/**
 * Keeps a solve's outputs from replacing what should stay: a file of another kind, or a feasible
 * solution when this one is not. Only a format knows what it writes, so an existing file is
 * compared with the first solution in that format, on a thread of its own.
 */
final class OutputGuard<X> {
  private final Kinbo kinbo;
  private final Task<?, X> task;
  private final Options options;
  private final Map<Path, FileKind> present = new LinkedHashMap<>();
  private final Map<Path, CompletableFuture<Optional<InputException>>> refusals =
      new LinkedHashMap<>();

  OutputGuard(Kinbo kinbo, Task<?, X> task, Options options, List<Path> outputs) {
    this.kinbo = kinbo;
    this.task = task;
    this.options = options;
    outputs.forEach(output -> present.put(output, FileKind.of(output)));
    present.values().removeIf(kind -> kind.is(Syntax.NOTHING));
  }

  /** Starts the comparisons, if this is the first solution, and throws any refusal so far. */
  void check(Result<X> sample) {
    present.forEach(
        (file, kind) -> refusals.computeIfAbsent(file, unused -> judge(file, kind, sample)));
    refusals.values().forEach(refusal -> raise(refusal.getNow(Optional.empty())));
  }

  /** As {@link #check}, after a moment's wait for the comparisons of a solve that ended at once. */
  void checkAtTheEnd(Result<X> result) {
    check(result);
    CompletableFuture.allOf(refusals.values().toArray(CompletableFuture<?>[]::new))
        .thenApply(done -> true)
        .completeOnTimeout(false, 1, SECONDS)
        .join();
    check(result);
  }

  /** Waits for the verdict on one file, from any thread, once {@link #check} has been called. */
  void require(Path output) {
    Optional.ofNullable(refusals.get(output)).ifPresent(refusal -> raise(refusal.join()));
  }

  private static void raise(Optional<InputException> refusal) {
    if (refusal.isPresent()) {
      throw refusal.get();
    }
  }

  /** A writer that fails is not refused here: it fails again when it counts, and is named then. */
  private CompletableFuture<Optional<InputException>> judge(
      Path file, FileKind kind, Result<X> sample) {
    return CompletableFuture.supplyAsync(
            () ->
                otherKind(file, kind, sample).map(what -> FileKind.refusal("--output", file, what)),
            work -> new WatchedThread(work, "kinbo-output-guard").start())
        .exceptionally(failure -> Optional.empty());
  }

  private Optional<String> otherKind(Path file, FileKind kind, Result<X> sample) {
    // Some solutions in plain text happen to read as a table, and then reading proves nothing.
    AtomicBoolean readingTells = new AtomicBoolean(true);
    FileKind written =
        FileKind.writtenBy(
            copy -> {
              kinbo.solutionFiles().write(task, sample, copy);
              readingTells.set(!kind.is(Syntax.TEXT) || !isInstance(copy));
            },
            file);
    if (kind.resembles(written)) {
      return Optional.empty();
    }
    if (readingTells.get() && isInstance(file) && !(kind.is(Syntax.TEXT) && isSolution(file))) {
      return Optional.of("an instance");
    }
    boolean ours = kind.mayBe(written) || (!kind.is(Syntax.CHECKPOINT) && isSolution(file));
    return ours ? Optional.empty() : Optional.of(kind.toString());
  }

  private boolean isInstance(Path file) {
    return succeeds(() -> kinbo.read(file, options));
  }

  private boolean isSolution(Path file) {
    return succeeds(() -> kinbo.solutionFiles().read(task, file));
  }

  private static boolean succeeds(Runnable reading) {
    try {
      reading.run();
      return true;
    } catch (RuntimeException unreadable) {
      return false;
    }
  }

  /**
   * Where a result goes: if it is infeasible, beside any earlier solution that is not marked so.
   */
  static Path placeFor(Result<?> result, Path output) {
    if (result.feasible() || holdsNothingFeasible(output)) {
      return output;
    }
    String name = String.valueOf(output.getFileName());
    int dot = Math.max(0, name.lastIndexOf('.'));
    return output.resolveSibling(name.substring(0, dot) + ".infeasible" + name.substring(dot));
  }

  private static boolean holdsNothingFeasible(Path file) {
    try {
      FileKind kind = FileKind.of(file);
      if (kind.is(Syntax.NOTHING)
          || kind.headings().contains(InfeasibleMark.WORDS.toLowerCase(Locale.ROOT))) {
        return true;
      }
      try (Stream<String> lines = Files.lines(file, ISO_8859_1)) {
        return lines.anyMatch(
            line -> line.contains(InfeasibleMark.WORDS) || line.contains("\"feasible\":false"));
      }
    } catch (IOException | UncheckedIOException | InputException unreadable) {
      return false;
    }
  }
}
