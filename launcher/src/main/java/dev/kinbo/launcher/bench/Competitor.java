package dev.kinbo.launcher.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import dev.kinbo.api.InputException;
import dev.kinbo.api.problem.Verdict;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result.Milestone;
import dev.kinbo.engine.SolutionFiles;
import dev.kinbo.engine.Task;
import dev.kinbo.engine.catalog.Choices;
import dev.kinbo.launcher.job.JobReply;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Another solver, run by the shell. Its solution is scored by the problem's own check, whatever it
 * claims.
 */
final class Competitor {
  /** A word in braces, unless the shell's own {@code ${...}}. */
  private static final Pattern PLACEHOLDER = Pattern.compile("(?<!\\$)\\{([a-z]+)(\\.\\w+)?}");

  private static final List<String> KNOWN =
      List.of("instance", "solution", "seed", "time", "threads");
  private static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");

  /**
   * A command is killed after 2 × its time limit + this. Longer spares one that starts slowly, and
   * waits longer for one that hangs.
   */
  private static final long GRACE_MILLIS = 2_000;

  /**
   * Ctrl-C may end the command before it reaches Kinbo, so a failure is recorded only after this
   * wait. Shorter risks recording an interrupted run as failed; longer delays each true failure.
   */
  private static final long SIGNAL_MILLIS = 300;

  private final String template;

  /** The name of the file that it writes, or "" if it prints its solution. */
  private String solutionName = "";

  Competitor(String template, Options options) {
    this.template = template;
    for (Matcher found = PLACEHOLDER.matcher(template); found.find(); ) {
      String word = found.group(1);
      if (!KNOWN.contains(word)) {
        throw Choices.unknown("placeholder in --external", word, KNOWN);
      }
      if (word.equals("time") && options.time().isEmpty()) {
        throw new InputException("--external uses {time}, but there is no limit. Add --time.");
      }
      if (word.equals("solution")) {
        solutionName = word + (found.group(2) == null ? ".json" : found.group(2));
      }
    }
  }

  /**
   * Runs it once.
   *
   * @throws InputException if it fails, or leaves no solution that can be read
   */
  <I, X> JobReply<X> run(BenchTrial trial, Task<I, X> task, SolutionFiles files)
      throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("kinbo-external");
    try {
      Path printed = folder.resolve("stdout.json");
      Path solutionFile = solutionName.isEmpty() ? printed : folder.resolve(solutionName);
      double seconds = execute(fill(trial, solutionFile), trial.options(), printed);
      if (Files.notExists(solutionFile) || Files.size(solutionFile) == 0) {
        throw new InputException("the command gave no solution.");
      }
      X solution = files.read(task, solutionFile).solution();
      Verdict verdict = task.check(solution);
      Milestone end = new Milestone(seconds, task.objective().toDecimal(verdict.objective()));
      return new JobReply<>(solution, verdict, "finished", seconds, 0, 0, List.of(end), List.of());
    } finally {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  private String fill(BenchTrial trial, Path solutionFile) {
    Options options = trial.options();
    BigDecimal seconds = BigDecimal.valueOf(options.time().map(t -> t.toMillis()).orElse(0L), 3);
    Map<String, String> values =
        Map.of(
            "instance", quoted(trial.instance().file()),
            "solution", quoted(solutionFile),
            "seed", Long.toString(options.seed()),
            "time", seconds.stripTrailingZeros().toPlainString(),
            "threads", Integer.toString(options.threads()));
    return PLACEHOLDER
        .matcher(template)
        .replaceAll(found -> Matcher.quoteReplacement(values.getOrDefault(found.group(1), "")));
  }

  private static String quoted(Path file) {
    String path = file.toAbsolutePath().toString();
    return WINDOWS ? '"' + path + '"' : "'" + path.replace("'", "'\\''") + "'";
  }

  /** Returns the seconds that the command took. */
  private static double execute(String line, Options options, Path printed)
      throws IOException, InterruptedException {
    Path errors = printed.resolveSibling("stderr");
    long patience =
        options.time().map(time -> 2 * time.toMillis() + GRACE_MILLIS).orElse(Long.MAX_VALUE);
    long began = System.nanoTime();
    Process process =
        new ProcessBuilder(WINDOWS ? List.of("cmd", "/c", line) : List.of("sh", "-c", line))
            .redirectOutput(printed.toFile())
            .redirectError(errors.toFile())
            .start();
    try {
      process.getOutputStream().close();
      if (!process.waitFor(patience, MILLISECONDS)) {
        throw new InputException(
            String.format(Locale.ROOT, "the command was ended after %.1f s.", patience / 1e3));
      }
      double seconds = (System.nanoTime() - began) * 1e-9;
      if (process.exitValue() != 0) {
        Thread.sleep(SIGNAL_MILLIS);
        throw new InputException(
            "the command exited with status " + process.exitValue() + ". " + tail(errors));
      }
      return seconds;
    } finally {
      List<ProcessHandle> descendants = process.descendants().toList();
      process.destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
    }
  }

  private static String tail(Path path) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
      byte[] bytes = new byte[(int) Math.min(file.length(), 200)];
      file.seek(file.length() - bytes.length);
      file.readFully(bytes);
      return new String(bytes, UTF_8).strip();
    }
  }
}
