package dev.kinbo.routing.format;

import static dev.kinbo.routing.format.StopColumns.CLOSES;
import static dev.kinbo.routing.format.StopColumns.OPENS;
import static dev.kinbo.routing.format.StopColumns.SERVICE;
import static dev.kinbo.routing.format.StopColumns.WINDOW;

import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Header;
import dev.kinbo.api.io.Row;
import dev.kinbo.api.io.Unit;
import dev.kinbo.routing.instance.Node;
import dev.kinbo.routing.instance.Time;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the windows and service times of a table of stops. */
final class TimeCells {
  private static final Pattern DASH = Pattern.compile("\\h*(?:[-–—~]|\\bto\\b)\\h*");
  private static final Pattern ENDS_IN_WORD = Pattern.compile("\\p{L}\\.?$");
  private static final Pattern PLAIN = Pattern.compile("\\d{1,15}");

  /** For each column that has a unit of time, the seconds in that unit. */
  private final Map<Column, BigDecimal> secondsPerUnit = new HashMap<>();

  /** Whether the windows so far are on the clock. */
  private @Nullable Boolean onClock;

  TimeCells(Header header) {
    for (Column column : List.of(OPENS, CLOSES, WINDOW, SERVICE)) {
      Unit.named(header.unit(column))
          .filter(unit -> unit.kind() == Unit.Kind.TIME)
          .ifPresent(unit -> secondsPerUnit.put(column, unit.size()));
    }
  }

  void readInto(Node node, Row row) {
    if (row.has(WINDOW)) {
      readWindow(node, row);
    } else {
      node.opens = read(row, OPENS);
      node.closes = read(row, CLOSES);
    }
    node.service = read(row, SERVICE);
    requireOneKind(node.opens, row);
    requireOneKind(node.closes, row);
  }

  private void readWindow(Node node, Row row) {
    if (row.has(OPENS) || row.has(CLOSES)) {
      throw row.error("the window is given in one column and in two. Keep one.");
    }
    String[] ends = DASH.split(row.text(WINDOW), -1);
    if (ends.length != 2) {
      throw mustBe(row, WINDOW, "two times, such as 08:30-10:00");
    }
    node.opens = endOfWindow(ends[0], row);
    node.closes = endOfWindow(ends[1], row);
  }

  private @Nullable Time endOfWindow(String text, Row row) {
    if (text.isEmpty()) {
      return null;
    }
    return PLAIN.matcher(text).matches()
        ? inUnitOf(WINDOW, new BigDecimal(text))
        : clock(text).orElseThrow(() -> mustBe(row, WINDOW, "two times, such as 08:30-10:00"));
  }

  private @Nullable Time read(Row row, Column column) {
    if (!row.has(column)) {
      return null;
    }
    Optional<Time> time = clock(row.text(column));
    if (time.isPresent()) {
      return time.get();
    }
    try {
      boolean hasUnit =
          secondsPerUnit.containsKey(column) || ENDS_IN_WORD.matcher(row.text(column)).find();
      return hasUnit ? Time.ofSeconds(row.decimal(column, "s")) : Time.plain(row.decimal(column));
    } catch (InputException noNumber) {
      boolean numeric = row.text(column).matches("[\\d.,]+\\h*\\p{L}*");
      throw numeric
          ? noNumber
          : mustBe(
              row,
              column,
              column.equals(SERVICE)
                  ? "a number of minutes, or a duration such as 0:15"
                  : "a time such as 08:30, with no date");
    }
  }

  private static Optional<Time> clock(String text) {
    return Time.ofClock(Normalizer.normalize(text, Normalizer.Form.NFKC));
  }

  private Time inUnitOf(Column column, BigDecimal amount) {
    BigDecimal seconds = secondsPerUnit.get(column);
    return seconds == null ? Time.plain(amount) : Time.ofSeconds(amount.multiply(seconds));
  }

  /** Beside 08:30, a plain 9 or 9.30 would hardly mean minutes after midnight. */
  private void requireOneKind(@Nullable Time time, Row row) {
    if (time == null || time.amount().signum() == 0) {
      return;
    }
    if (onClock != null && onClock != time.onClock()) {
      throw row.error("the windows mix times of day and plain numbers. Write them all as 08:30.");
    }
    onClock = time.onClock();
  }

  private static InputException mustBe(Row row, Column column, String expected) {
    return row.error(
        "%s must be %s, not '%s'.".formatted(column.headers().get(0), expected, row.text(column)));
  }
}
