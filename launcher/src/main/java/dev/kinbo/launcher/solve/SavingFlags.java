package dev.kinbo.launcher.solve;

import dev.kinbo.api.InputException;
import dev.kinbo.engine.output.OutputFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that name the files which a solve writes. */
final class SavingFlags {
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
      description = "Save the best solution and these flags every few seconds.")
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
