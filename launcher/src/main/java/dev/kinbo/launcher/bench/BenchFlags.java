package dev.kinbo.launcher.bench;

import dev.kinbo.api.InputException;
import dev.kinbo.engine.input.SourceFile;
import dev.kinbo.engine.output.OutputFile;
import dev.kinbo.launcher.files.FileKind;
import dev.kinbo.launcher.flags.DurationConverter;
import dev.kinbo.launcher.flags.FlagReader;
import dev.kinbo.launcher.flags.SolveFlags;
import dev.kinbo.launcher.job.BackendFlags;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** All that defines a benchmark, and so all that a plan file may hold. */
final class BenchFlags {

  /** Every trial is planned in memory at the start, so a mistyped count is refused. */
  private static final int MOST_SEEDS = 100_000;

  /** A plan must fit in {@link SourceFile#head}, which is all that is read of it. */
  private static final int MOST_PLAN_CHARS = 60_000;

  /**
   * A lost runner gets no trial for this long. Shorter uses it again sooner, and wastes more trials
   * on one that is gone.
   */
  private static final Duration REST_AFTER_LOSS = Duration.ofSeconds(10);

  @Parameters(paramLabel = "FILE", description = "The instances.")
  List<Path> files = new ArrayList<>();

  @Mixin ConfigurationFlags design = new ConfigurationFlags();

  @Option(
      names = "--seeds",
      paramLabel = "N",
      description = "Runs of each configuration on each instance, from --seed up (default: 5).")
  int seeds = 5;

  @Option(
      names = "--output",
      paramLabel = "RUNS.csv",
      description = "Append each run to this file, and skip those that it has.")
  @Nullable Path output;

  @Option(names = "--report", paramLabel = "FILE.html", description = "Write a report with curves.")
  @Nullable Path report;

  @Option(
      names = "--best-known",
      paramLabel = "FILE",
      description = "A table of file and best (default: best-known.csv beside each instance).")
  @Nullable Path bestKnown;

  @Option(
      names = "--target-gap",
      paramLabel = "PERCENT",
      description = "The gap that counts as success (default: 0).")
  double targetGap;

  @Option(
      names = "--parallel",
      paramLabel = "N",
      description = "Runs at once on each machine (default: as many as its cores allow).")
  @Nullable Integer parallel;

  @Option(
      names = "--warm-up",
      paramLabel = "TIME",
      converter = DurationConverter.class,
      description = "Run each configuration unrecorded for this long first (default: 1s).")
  Duration warmUp = Duration.ofSeconds(1);

  @Mixin BackendFlags backend = new BackendFlags();
  @Mixin SolveFlags shared = new SolveFlags();

  /** The words of a plan file: flags and instances as they would be typed, on any lines. */
  static List<String> wordsIn(Path plan) {
    List<String> words = new ArrayList<>();
    try (SourceFile source = SourceFile.open(plan)) {
      if (source.head().length() > MOST_PLAN_CHARS) {
        throw new InputException(plan + " is too long for a plan. Give a short file of flags.");
      }
      List<String> lines = source.head().lines().toList();
      for (int line = 0; line < lines.size(); line++) {
        String place = plan + ", line " + (line + 1);
        List<String> more = FlagReader.split(lines.get(line), place);
        FlagReader.parse(new BenchFlags(), more, place);
        words.addAll(more);
      }
    }
    return words;
  }

  /** The files, less the table that a pattern such as {@code data/*} also matches. */
  List<Path> instances() {
    return files.stream()
        .map(Path::normalize)
        .filter(file -> !file.endsWith(BestKnown.FILE_NAME))
        .distinct()
        .toList();
  }

  Dispatcher.Policy policy() {
    OptionalInt atOnce = parallel == null ? OptionalInt.empty() : OptionalInt.of(parallel);
    return new Dispatcher.Policy(atOnce, warmUp, REST_AFTER_LOSS);
  }

  /** Refuses what would otherwise go wrong only after the runs. */
  void validate(@Nullable Path plan) {
    if (report != null) {
      FileKind.requirePage(report);
    }
    require(!instances().isEmpty(), "Name at least one instance file.");
    require(seeds >= 1 && seeds <= MOST_SEEDS, "--seeds must be from 1 to " + MOST_SEEDS + ".");
    require(parallel == null || parallel >= 1, "--parallel must be at least 1.");
    require(Double.isFinite(targetGap), "--target-gap must be a number, in percent.");
    require(
        output == null
            || report == null
            || !output.toAbsolutePath().normalize().equals(report.toAbsolutePath().normalize()),
        "--output and --report name one file. Give each its own.");
    Path[] inputs =
        Stream.concat(files.stream(), Stream.of(plan, bestKnown))
            .filter(Objects::nonNull)
            .toArray(Path[]::new);
    Stream.of(output, report)
        .filter(Objects::nonNull)
        .forEach(file -> OutputFile.requireWritable(file, inputs));
  }

  private static void require(boolean holds, String message) {
    if (!holds) {
      throw new InputException(message);
    }
  }
}
