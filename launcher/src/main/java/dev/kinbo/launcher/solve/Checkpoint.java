package dev.kinbo.launcher.solve;

import dev.kinbo.api.InputException;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.SolutionFiles;
import dev.kinbo.engine.Task;
import dev.kinbo.engine.input.SourceFile;
import dev.kinbo.engine.output.OutputFile;
import dev.kinbo.launcher.flags.FlagWriter;
import dev.kinbo.launcher.flags.ReadingFlags;
import dev.kinbo.launcher.flags.SearchFlags;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParameterException;

/** A saved result that also says which file was solved and with which flags, so a run can go on. */
final class Checkpoint {
  private static final String DIGEST = "instanceSha256";
  private static final String ARGUMENTS = "arguments";

  /** The only flags that a checkpoint can give: none of them names a file or loads code. */
  private static final class SavedFlags {
    @Mixin ReadingFlags reading = new ReadingFlags();
    @Mixin SearchFlags searching = new SearchFlags();
  }

  private final Path file;
  private final SavedFlags flags;

  private Checkpoint(Path file, SavedFlags flags) {
    this.file = file;
    this.flags = flags;
  }

  static void write(Result<?> result, String digest, Path file) {
    Map<String, @Nullable Object> json = new LinkedHashMap<>(result.toJson());
    json.put(DIGEST, digest);
    json.put(ARGUMENTS, FlagWriter.of(result.options()));
    OutputFile.write(file, sink -> sink.json(json));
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
      return new Checkpoint(file, flags);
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

  /**
   * The saved solution. It is refused if its objective differs now, as when a {@code --set} changes
   * the instance.
   */
  <X> X solution(Task<?, X> task, SolutionFiles files) {
    SolutionFiles.Saved<X> saved = files.read(task, file);
    var objective = task.objective().toDecimal(task.check(saved.solution()).objective());
    if (saved.claimedObjective().filter(claimed -> claimed.compareTo(objective) == 0).isEmpty()) {
      throw new InputException(
          "The solution in %s now scores %s, not what was saved, so this is another instance. Leave out the --set that changes it, or use --initial."
              .formatted(file, objective.toPlainString()));
    }
    return saved.solution();
  }
}
