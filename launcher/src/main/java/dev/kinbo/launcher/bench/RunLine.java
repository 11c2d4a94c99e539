package dev.kinbo.launcher.bench;

import com.google.common.base.Splitter;
import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Row;
import dev.kinbo.engine.Result.Milestone;
import dev.kinbo.engine.input.SourceFile;
import dev.kinbo.engine.output.WriterSink;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** One run, as a line of the runs file. */
final class RunLine {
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

  static final String HEADER =
      String.join(",", Arrays.stream(Field.values()).map(RunLine::spell).toList());

  /**
   * An improvement is written only if its time is at most this share of the time of the next one
   * written. Nearer to 1 gives finer curves and longer lines.
   */
  private static final double TIME_RESOLUTION = 0.98;

  private static final String DIGEST_PREFIX = "sha256:";

  /** A feasible run's history ends with its objective, and any other run has none. */
  private static final Pattern WHOLE =
      Pattern.compile(
          ".*,feasible,([^,]+),m(?:in|ax),.*=\\1|.*,(?:infeasible|failed),.*,sha256:\\w+,");

  private final Row row;

  private RunLine(Row row) {
    this.row = row;
  }

  /** The line, with its end. The gap column is never read back: it is recomputed. */
  static String of(BenchTrial trial, TrialOutcome outcome, Optional<BigDecimal> bestKnown) {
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
              .<Object>map(RunLine::rounded)
              .orElse(""),
          rounded(outcome.seconds()),
          outcome.iterations(),
          outcome.evaluations(),
          outcome.stop(),
          outcome.worker(),
          outcome.message().replaceAll("[\\s\\p{Cntrl}]+", " "),
          trial.configuration().flags(),
          DIGEST_PREFIX + trial.instance().digest(),
          spell(outcome.history()));
    }
    return line.toString();
  }

  /** Whether a line that lacks its end has lost nothing else. */
  static boolean isWhole(String line) {
    return WHOLE.matcher(line).matches();
  }

  /** Gives each run of a file in turn. It can be used only during that call. */
  static void forEachIn(Path file, Consumer<RunLine> action) {
    try (SourceFile source = SourceFile.open(file)) {
      for (Row row : source.rows()) {
        if (!Field.SEED.in(row).equals(spell(Field.SEED))) {
          action.accept(new RunLine(row));
        }
      }
    }
  }

  String instance() {
    return Field.INSTANCE.in(row);
  }

  String digest() {
    return Field.DIGEST.in(row).replace(DIGEST_PREFIX, "");
  }

  BenchTrial.TrialKey key() {
    try {
      return new BenchTrial.TrialKey(
          instance(), Field.CONFIGURATION.in(row), Long.parseLong(Field.SEED.in(row)));
    } catch (NumberFormatException unreadable) {
      throw damaged();
    }
  }

  boolean hasFlagsOf(BenchTrial trial) {
    return Field.FLAGS.in(row).equals(trial.configuration().flags());
  }

  /** How this trial ended. It is refused if the trial is no longer what was run under its name. */
  TrialOutcome outcomeOf(BenchTrial trial) {
    if (!hasFlagsOf(trial)) {
      throw row.error(
          "'%s' was run with [%s], and is now [%s]. Rename it, or choose another --output."
              .formatted(
                  trial.configuration().name(),
                  Field.FLAGS.in(row),
                  trial.configuration().flags()));
    }
    if (!digest().equals(trial.instance().digest())) {
      throw row.error(
          trial.instance().name() + " has changed since this run. Choose another --output.");
    }
    try {
      return parseOutcome();
    } catch (IllegalArgumentException unreadable) {
      throw damaged();
    }
  }

  private InputException damaged() {
    return row.error("this is not a run as kinbo bench writes it. Delete the line.");
  }

  private TrialOutcome parseOutcome() {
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
}
