package dev.kinbo.launcher.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Row;
import dev.kinbo.engine.Result.Milestone;
import dev.kinbo.engine.input.SourceFile;
import dev.kinbo.engine.output.WriterSink;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The CSV to which each run is appended as it ends, and from which a benchmark resumes. */
final class RunsFile implements AutoCloseable {
  private enum Field {
    INSTANCE,
    CONFIGURATION,
    SEED,
    STATUS,
    OBJECTIVE,
    SENSE,
    GAP,
    SECONDS,
    ITERATIONS,
    EVALUATIONS,
    STOP,
    WORKER,
    MESSAGE,
    FLAGS,
    DIGEST,
    HISTORY;

    @SuppressWarnings("EnumOrdinal") // The header is made from this order, and is checked.
    String in(Row row) {
      return row.text(ordinal());
    }
  }

  private static final String HEADER =
      String.join(",", Arrays.stream(Field.values()).map(RunsFile::spell).toList());

  /**
   * An improvement is written only if its time is at most this share of the time of the next one
   * written. Nearer to 1 gives finer curves and longer lines.
   */
  private static final double TIME_RESOLUTION = 0.98;

  private final Path path;
  private final RandomAccessFile file;
  private final Map<BenchTrial, TrialOutcome> recorded = new HashMap<>();

  /** Opens or makes the file, and reads what it holds of these trials. */
  static RunsFile open(Path path, List<BenchTrial> trials, Consumer<String> warnings) {
    try {
      RunsFile runs = new RunsFile(path);
      try {
        runs.load(trials, warnings);
        return runs;
      } catch (IOException | RuntimeException failure) {
        runs.close();
        throw failure;
      }
    } catch (IOException fault) {
      throw unwritable(path, fault);
    }
  }

  private RunsFile(Path path) throws IOException {
    this.path = path;
    file = new RandomAccessFile(path.toFile(), "rw");
  }

  Map<BenchTrial, TrialOutcome> recorded() {
    return recorded;
  }

  /** Returns once the run is on the disk. The gap column is never read back: it is recomputed. */
  synchronized void append(BenchTrial trial, TrialOutcome outcome, Optional<BigDecimal> bestKnown) {
    StringWriter line = new StringWriter();
    try (WriterSink sink = new WriterSink(line)) {
      sink.row(
          trial.instance().name(),
          trial.configuration().name(),
          trial.seed(),
          spell(outcome.status()),
          outcome.objective().<Object>map(value -> value).orElse(""),
          outcome.objective().isEmpty() ? "" : outcome.maximized() ? "max" : "min",
          bestKnown
              .map(best -> new Scores.Score(trial.seed(), outcome, best).gap())
              .filter(Double::isFinite)
              .<Object>map(RunsFile::rounded)
              .orElse(""),
          rounded(outcome.seconds()),
          outcome.iterations(),
          outcome.evaluations(),
          outcome.stop(),
          outcome.worker(),
          outcome.message().replaceAll("[\\s\\p{Cntrl}]+", " "),
          trial.configuration().flags(),
          "sha256:" + trial.instance().digest(),
          spell(outcome.history()));
    }
    try {
      file.write(line.toString().getBytes(UTF_8));
      file.getFD().sync();
    } catch (IOException fault) {
      throw unwritable(path, fault);
    }
  }

  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException fault) {
      throw unwritable(path, fault);
    }
  }

  private void load(List<BenchTrial> trials, Consumer<String> warnings) throws IOException {
    lock().release(); // Reading would undo the lock anyway: it closes the file in this process.
    if (file.length() == 0) {
      file.write((HEADER + "\n").getBytes(UTF_8));
    } else {
      requireOurs();
      dropTornLine(warnings);
      read(trials);
    }
    lock();
    file.seek(file.length());
  }

  private FileLock lock() throws IOException {
    InputException taken =
        new InputException("Another benchmark is writing " + path + ". Choose another --output.");
    try {
      return Optional.ofNullable(file.getChannel().tryLock()).orElseThrow(() -> taken);
    } catch (OverlappingFileLockException inThisProcess) {
      throw taken;
    }
  }

  /** Refuses a file whose header differs from ours, since appended rows would not match it. */
  private void requireOurs() throws IOException {
    byte[] start = new byte[(int) Math.min(file.length(), HEADER.length() + 8)];
    file.readFully(start);
    if (!new String(start, UTF_8).matches("(?s)\uFEFF?" + HEADER + "\r?\n.*")) {
      throw new InputException(
          path
              + ", line 1: this is not the header that kinbo bench writes, so nothing was added."
              + " Choose another --output or, if a spreadsheet saved it, save it as UTF-8 CSV.");
    }
  }

  private void dropTornLine(Consumer<String> warnings) throws IOException {
    long end = file.length();
    for (file.seek(end - 1); file.read() != '\n'; file.seek(end - 1)) {
      end--;
    }
    if (end < file.length()) {
      warnings.accept("The last line of " + path + " has no end, so it was dropped.");
      file.setLength(end);
    }
  }

  private void read(List<BenchTrial> trials) {
    Map<BenchTrial.TrialKey, BenchTrial> wanted = new HashMap<>();
    trials.forEach(trial -> wanted.put(trial.key(), trial));
    try (SourceFile source = SourceFile.open(path)) {
      for (Row row : source.rows()) {
        if (Field.SEED.in(row).equals(spell(Field.SEED))) {
          continue;
        }
        try {
          long seed = Long.parseLong(Field.SEED.in(row));
          BenchTrial trial =
              wanted.get(
                  new BenchTrial.TrialKey(
                      Field.INSTANCE.in(row), Field.CONFIGURATION.in(row), seed));
          if (trial != null) {
            requireSame(trial, row);
            recorded.put(trial, outcomeIn(row));
          }
        } catch (IllegalArgumentException damaged) {
          throw row.error("this is not a run as kinbo bench writes it. Delete the line.");
        }
      }
    }
  }

  private static void requireSame(BenchTrial trial, Row row) {
    if (!Field.FLAGS.in(row).equals(trial.configuration().flags())) {
      throw row.error(
          "'%s' was run with [%s], and is now [%s]. Rename it, or choose another --output."
              .formatted(
                  trial.configuration().name(),
                  Field.FLAGS.in(row),
                  trial.configuration().flags()));
    }
    if (!Field.DIGEST.in(row).equals("sha256:" + trial.instance().digest())) {
      throw row.error(
          trial.instance().name() + " has changed since this run. Choose another --output.");
    }
  }

  private static TrialOutcome outcomeIn(Row row) {
    TrialOutcome.Status status =
        TrialOutcome.Status.valueOf(Field.STATUS.in(row).toUpperCase(Locale.ROOT));
    List<Milestone> history = new ArrayList<>();
    for (String point : Splitter.on(' ').omitEmptyStrings().split(Field.HISTORY.in(row))) {
      int mark = point.indexOf('=');
      history.add(
          new Milestone(
              Double.parseDouble(point.substring(0, Math.max(0, mark))),
              new BigDecimal(point.substring(mark + 1))));
    }
    return new TrialOutcome(
        status,
        status == TrialOutcome.Status.FEASIBLE
            ? Optional.of(new BigDecimal(Field.OBJECTIVE.in(row)))
            : Optional.empty(),
        Field.SENSE.in(row).equals("max"),
        Double.parseDouble(Field.SECONDS.in(row)),
        Long.parseLong(Field.ITERATIONS.in(row)),
        Long.parseLong(Field.EVALUATIONS.in(row)),
        Field.STOP.in(row),
        Field.WORKER.in(row),
        Field.MESSAGE.in(row),
        history);
  }

  private static String spell(List<Milestone> history) {
    Deque<String> points = new ArrayDeque<>();
    double later = Double.POSITIVE_INFINITY;
    for (int i = history.size() - 1; i >= 0; i--) {
      Milestone point = history.get(i);
      if (point.seconds() <= TIME_RESOLUTION * later) {
        later = point.seconds();
        points.addFirst(rounded(later).toPlainString() + "=" + point.objective().toPlainString());
      }
    }
    return String.join(" ", points);
  }

  private static String spell(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private static BigDecimal rounded(double value) {
    return BigDecimal.valueOf(value).setScale(6, RoundingMode.HALF_UP).stripTrailingZeros();
  }

  private static InputException unwritable(Path path, IOException fault) {
    return new InputException(
        "Cannot write " + path + ": " + fault.getMessage() + ". Choose another path.", fault);
  }
}
