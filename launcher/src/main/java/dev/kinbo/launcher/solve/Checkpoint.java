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
import dev.kinbo.launcher.flags.SearchFlags;
import dev.kinbo.launcher.flags.SolveFlags;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A saved result that also holds what a run needs to go on: which file was solved, with which flags
 * and outputs, and the strategy's memory.
 */
final class Checkpoint {
  /** More than anyone resumes, and few enough for a damaged count to do no harm. */
  private static final int MOST_SOLVES = 1_000_000;

  /**
   * What stays the same while one solve saves.
   *
   * @param solves this solve and those that it goes on from
   */
  record Run(String digest, List<Path> outputs, Optional<Path> report, int solves) {}

  /**
   * The fields that a resume reads, but for the solution. Any may be missing: a plain result has no
   * digest, and a checkpoint of 1.0 has nothing after the arguments.
   */
  private record Fields(
      @Nullable Integer formatVersion,
      @Nullable String instance,
      @Nullable String instanceSha256,
      @Nullable List<String> arguments,
      @Nullable List<String> outputs,
      @Nullable String report,
      @Nullable Integer solves,
      @Nullable Map<String, List<List<String>>> memory) {}

  private final Path file;
  private final SolveFlags flags;
  private final Fields fields;

  private Checkpoint(Path file, SolveFlags flags, Fields fields) {
    this.file = file;
    this.flags = flags;
    this.fields = fields;
  }

  static <X> void write(Result<X> result, Run run, Path file, Consumer<String> warn) {
    Map<String, @Nullable Object> json = new LinkedHashMap<>(result.toJson());
    json.put("instanceSha256", run.digest());
    json.put("arguments", FlagWriter.of(result.options()));
    json.put("outputs", run.outputs().stream().map(output -> seenFrom(file, output)).toList());
    run.report().ifPresent(report -> json.put("report", seenFrom(file, report)));
    json.put("solves", run.solves());
    try {
      json.put("memory", PackedMemory.pack(result.task(), result.memory()));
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
      Fields fields = source.head().startsWith("{") ? source.json(Fields.class) : null;
      if (fields == null || fields.instanceSha256() == null || fields.arguments() == null) {
        throw new InputException(
            file + " is not a checkpoint. To start from a saved solution, use --initial.");
      }
      if (!Objects.equals(fields.formatVersion(), Result.FORMAT_VERSION)) {
        throw new InputException(
            file + " has an unknown formatVersion. Resume it with the Kinbo that wrote it.");
      }
      if (!fields.instanceSha256().equals(digest)) {
        throw new InputException(
            "%s is a checkpoint of another instance (%s), or the file has changed since. To start from its solution anyway, use --initial."
                .formatted(file, fields.instance()));
      }
      SolveFlags flags = SolveFlags.parse(fields.arguments(), file + " has damaged arguments");
      return new Checkpoint(file, flags, fields);
    }
  }

  /**
   * The saved run's options, for this run's flags to override. Giving {@code --time} or {@code
   * --iterations} drops both saved limits.
   */
  Options options(SearchFlags given) {
    if (given.hasLimit()) {
      flags.searching().clearLimits();
    }
    return flags.applyTo(Options.defaults());
  }

  List<Path> outputs() {
    return fields.outputs() == null
        ? List.of()
        : fields.outputs().stream().map(this::locate).toList();
  }

  Optional<Path> report() {
    return Optional.ofNullable(fields.report()).map(this::locate);
  }

  private Path locate(String name) {
    try {
      return file.resolveSibling(name);
    } catch (InvalidPathException damaged) {
      throw new InputException(
          file + " names a damaged path. Give --output and --report.", damaged);
    }
  }

  /** How many solves have led to this checkpoint. */
  int solves() {
    return fields.solves() == null ? 1 : Math.max(1, Math.min(MOST_SOLVES, fields.solves()));
  }

  /** Makes a solve go on from here. It is refused if its flags ask another question. */
  <X> void resume(
      Solve<X> solve, Task<?, X> task, Options options, Kinbo kinbo, Consumer<String> warn) {
    Map<String, String> before = flags.applyTo(Options.defaults()).settings();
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
      return fields.memory() == null ? Map.of() : PackedMemory.unpack(task, fields.memory());
    } catch (RuntimeException damaged) {
      warn.accept(
          "The strategy's memory in " + file + " is damaged. Going on from its best solution.");
      return Map.of();
    }
  }
}
