package dev.kinbo.launcher.solve;

import dev.kinbo.api.InputException;
import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.SolutionFiles;
import dev.kinbo.engine.Solve;
import dev.kinbo.engine.Task;
import dev.kinbo.engine.input.SourceFile;
import dev.kinbo.engine.output.OutputFile;
import dev.kinbo.launcher.flags.FlagWriter;
import dev.kinbo.launcher.flags.ReadingFlags;
import dev.kinbo.launcher.flags.SearchFlags;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParameterException;

/**
 * A saved result that also holds what a run needs to go on: which file was solved, with which flags
 * and outputs, and the strategy's memory. Release 1.0 saved only the first two.
 */
final class Checkpoint {
  private static final String DIGEST = "instanceSha256";
  private static final String ARGUMENTS = "arguments";
  private static final String OUTPUTS = "outputs";
  private static final String REPORT = "report";
  private static final String SOLVES = "solves";
  private static final String MEMORY = "memory";

  /** More than anyone resumes, and few enough for a damaged count to do no harm. */
  private static final int MOST_SOLVES = 1_000_000;

  /**
   * What stays the same while one solve saves.
   *
   * @param solves this solve and those that it goes on from
   */
  record Run(String digest, List<Path> outputs, Optional<Path> report, int solves) {}

  /** The only arguments that a checkpoint can give: none of them loads code. */
  private static final class SavedFlags {
    @Mixin ReadingFlags reading = new ReadingFlags();
    @Mixin SearchFlags searching = new SearchFlags();
  }

  private final Path file;
  private final SavedFlags flags;
  private final Map<?, ?> json;

  private Checkpoint(Path file, SavedFlags flags, Map<?, ?> json) {
    this.file = file;
    this.flags = flags;
    this.json = json;
  }

  static <X> void write(Result<X> result, Run run, Path file, Consumer<String> warn) {
    Map<String, @Nullable Object> json = new LinkedHashMap<>(result.toJson());
    json.put(DIGEST, run.digest());
    json.put(ARGUMENTS, FlagWriter.of(result.options()));
    json.put(OUTPUTS, run.outputs().stream().map(output -> seenFrom(file, output)).toList());
    run.report().ifPresent(report -> json.put(REPORT, seenFrom(file, report)));
    json.put(SOLVES, run.solves());
    try {
      json.put(MEMORY, PackedMemory.pack(result.task(), result.memory()));
    } catch (OutOfMemoryError tooLarge) {
      warn.accept(
          "There is too little memory to save more than the best solution in " + file + ".");
    }
    OutputFile.write(file, sink -> sink.json(json));
  }

  /** A relative path is saved from the checkpoint's folder, so that both may be moved together. */
  private static String seenFrom(Path checkpoint, Path output) {
    try {
      return output.isAbsolute()
          ? output.toString()
          : folderOf(checkpoint)
              .relativize(folderOf(output))
              .resolve(output.getFileName())
              .toString();
    } catch (IOException | IllegalArgumentException noWayBetween) {
      return output.toAbsolutePath().toString();
    }
  }

  private static Path folderOf(Path file) throws IOException {
    return file.toAbsolutePath().resolveSibling("").toRealPath();
  }

  /** Opens a checkpoint, which must be of the instance with this digest. */
  static Checkpoint read(Path file, String digest) {
    try (SourceFile source = SourceFile.open(file)) {
      if (!source.head().startsWith("{")
          || !(source.json() instanceof Map<?, ?> json)
          || !(json.get(DIGEST) instanceof String saved)
          || !(json.get(ARGUMENTS) instanceof List<?> arguments)) {
        throw new InputException(
            file + " is not a checkpoint. To start from a saved solution, use --initial.");
      }
      if (!(json.get("formatVersion") instanceof Number version)
          || version.doubleValue() != Result.FORMAT_VERSION) {
        throw new InputException(
            file + " has an unknown formatVersion. Resume it with the Kinbo that wrote it.");
      }
      if (!saved.equals(digest)) {
        throw new InputException(
            "%s is a checkpoint of another instance (%s), or the file has changed since. To start from its solution anyway, use --initial."
                .formatted(file, json.get("instance")));
      }
      SavedFlags flags = new SavedFlags();
      new CommandLine(flags)
          .setExpandAtFiles(false)
          .parseArgs(arguments.stream().map(String::valueOf).toArray(String[]::new));
      json.remove("solution"); // It may be large, and is read again through the problem.
      return new Checkpoint(file, flags, json);
    } catch (ParameterException damaged) {
      throw new InputException(file + " has damaged arguments: " + damaged.getMessage(), damaged);
    }
  }

  /**
   * The saved run's options, for this run's flags to override. Giving {@code --time} or {@code
   * --iterations} drops both saved limits.
   */
  Options options(SearchFlags given) {
    if (given.hasLimit()) {
      flags.searching.clearLimits();
    }
    return flags.searching.applyTo(flags.reading.applyTo(Options.defaults()));
  }

  List<Path> outputs() {
    return json.get(OUTPUTS) instanceof List<?> names
        ? names.stream().map(this::locate).toList()
        : List.of();
  }

  Optional<Path> report() {
    return Optional.ofNullable(json.get(REPORT)).map(this::locate);
  }

  private Path locate(Object name) {
    try {
      return file.resolveSibling(String.valueOf(name));
    } catch (InvalidPathException damaged) {
      throw new InputException(
          file + " names a damaged path. Give --output and --report.", damaged);
    }
  }

  /** How many solves have led to this checkpoint. */
  int solves() {
    return json.get(SOLVES) instanceof Number count
        ? Math.max(1, Math.min(MOST_SOLVES, count.intValue()))
        : 1;
  }

  /** Makes a solve go on from here. It is refused if its flags ask another question. */
  <X> void resume(
      Solve<X> solve, Task<?, X> task, Options options, Kinbo kinbo, Consumer<String> warn) {
    Map<String, String> before = flags.reading.applyTo(Options.defaults()).settings();
    Optional<String> changed =
        new Question(task.problem(), kinbo.catalog()).firstChange(before, options.settings());
    if (changed.isPresent()) {
      String key = changed.get();
      throw new InputException(
          "%s=%s makes this another instance than that of %s, which was saved with %s. Leave it out, or start a new run from the solution with --initial."
              .formatted(
                  key,
                  options.settings().get(key),
                  file,
                  before.containsKey(key) ? key + "=" + before.get(key) : "no " + key));
    }
    solve.from(solution(task, kinbo.solutionFiles())).resuming(memory(task, warn), solves());
  }

  /**
   * The objective may differ though the flags do not, as when a file beside the instance changed.
   */
  private <X> X solution(Task<?, X> task, SolutionFiles files) {
    SolutionFiles.Saved<X> saved = files.read(task, file);
    var objective = task.objective().toDecimal(task.check(saved.solution()).objective());
    if (saved.claimedObjective().filter(claimed -> claimed.compareTo(objective) == 0).isEmpty()) {
      throw new InputException(
          "The solution in %s now scores %s, not what was saved, so this is another instance. To start from it anyway, use --initial."
              .formatted(file, objective.toPlainString()));
    }
    return saved.solution();
  }

  private <X> Map<String, List<List<X>>> memory(Task<?, X> task, Consumer<String> warn) {
    try {
      return json.get(MEMORY) instanceof Map<?, ?> packed
          ? PackedMemory.unpack(task, packed)
          : Map.of();
    } catch (RuntimeException damaged) {
      warn.accept(
          "The strategy's memory in " + file + " is damaged. Going on from its best solution.");
      return Map.of();
    }
  }
}
