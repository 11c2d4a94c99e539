package dev.kinbo.launcher.solve;

import dev.kinbo.api.InputException;
import dev.kinbo.engine.output.OutputFile;
import dev.kinbo.launcher.files.FileKind;
import dev.kinbo.launcher.files.FileKind.Syntax;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where the result of a solve goes. */
final class SavingFlags {
  @Option(names = "--json", description = "Print the result, solution included, as JSON.")
  boolean printed;

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "Save the solution, in the format that the name ends in. May be repeated.")
  List<Path> outputs = new ArrayList<>();

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Save a page that shows the solution and the search.")
  @Nullable Path report;

  @Option(
      names = "--checkpoint",
      paramLabel = "FILE",
      description = "Save the search and these flags every few seconds.")
  @Nullable Path checkpoint;

  @Option(
      names = "--resume",
      paramLabel = "FILE",
      description = "Go on from a checkpoint, with its flags unless others are given.")
  @Nullable Path resume;

  /**
   * The file of {@code --checkpoint}, or else that of {@code --resume}: a resumed run goes on
   * saving.
   */
  Optional<Path> checkpointFile() {
    return Optional.ofNullable(checkpoint != null ? checkpoint : resume);
  }

  /**
   * Takes over a checkpoint's outputs and report, unless others were given.
   *
   * @param requireKnownEnding refuses an output for which there is no format
   */
  void inherit(Checkpoint resumed, Consumer<Path> requireKnownEnding, Consumer<String> warn) {
    Consumer<Path> writable = OutputFile::requireWritable;
    if (outputs.isEmpty()) {
      outputs =
          resumed.outputs().stream()
              .filter(passing(writable.andThen(requireKnownEnding), warn))
              .toList();
    }
    if (report == null) {
      report = resumed.report().filter(passing(writable, warn)).orElse(null);
    }
  }

  private static Predicate<Path> passing(Consumer<Path> check, Consumer<String> warn) {
    return file -> {
      try {
        check.accept(file);
        return true;
      } catch (InputException refusal) {
        warn.accept("Going on without a file that the checkpoint names. " + refusal.getMessage());
        return false;
      }
    };
  }

  /** Refuses a report or a checkpoint that would replace a file of another kind. */
  void requireReplaceable() {
    if (report != null) {
      FileKind.requirePage(report);
    }
    if (checkpoint != null) {
      FileKind present = FileKind.of(checkpoint);
      boolean damaged = present.is(Syntax.TEXT) && checkpoint.toString().endsWith(".json");
      if (!damaged && !present.is(Syntax.NOTHING, Syntax.CHECKPOINT, Syntax.RESULT)) {
        throw FileKind.refusal("--checkpoint", checkpoint, present.toString());
      }
    }
  }

  /** Refuses, before any work is done, a file that could not or must not be written. */
  void requireWritable(Path instance) {
    List<Path> files = new ArrayList<>(outputs);
    Optional.ofNullable(report).ifPresent(files::add);
    checkpointFile().ifPresent(files::add);
    Set<Path> seen = new HashSet<>();
    for (Path file : files) {
      OutputFile.requireWritable(file, instance);
      if (!seen.add(file.toAbsolutePath().normalize())) {
        throw new InputException(file + " would be written twice. Give each file its own name.");
      }
    }
  }
}
