package dev.kinbo.tsp.places;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/** Tells the marks for a missing road from distances. In a matrix being read, one is NaN. */
final class MissingRoads {
  static final double MISSING = Double.NaN;

  private static final Set<String> BLANKS =
      Set.of(
          "",
          "-",
          "–",
          "—",
          "inf",
          "+inf",
          "infinity",
          "∞",
          "nan",
          "na",
          "n/a",
          "#n/a",
          "null",
          "none");

  /** The zeros that are tested for cities at one place. Each test takes a pass over two rows. */
  private static final int ZEROS_TESTED = 100;

  private final String file;
  private final Context context;

  /** What the user says marks a missing road, or "". Once it is said, nothing is guessed. */
  private final String mark;

  /** The mark as a number, or NaN. */
  private final double markedNumber;

  MissingRoads(String file, Context context) {
    this.file = file;
    this.context = context;
    mark = context.settings().get(PlaceFiles.NO_ROAD);
    markedNumber =
        mark.matches("[-+]?\\d+([.,]\\d*)?([eE][-+]?\\d+)?")
            ? Double.parseDouble(mark.replace(',', '.'))
            : Double.NaN;
  }

  /** Whether a cell holds one of the marks that people and programs leave for no distance. */
  static boolean isBlank(String cell) {
    return (cell.isEmpty() || !Character.isDigit(cell.charAt(0)))
        && BLANKS.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Whether a cell is blank, or the user's word. A number may yet be a heading, and is no word. */
  boolean isWordForNone(String cell) {
    return isBlank(cell) || (cell.equalsIgnoreCase(mark) && Double.isNaN(markedNumber));
  }

  boolean isStated() {
    return !mark.isEmpty();
  }

  /** Whether the user says that every number is a distance. */
  boolean deniesAnyMark() {
    return mark.equalsIgnoreCase("none");
  }

  /** Takes out the distances that have the value which the user named. */
  void removeStated(double[][] rows) {
    if (!Double.isNaN(markedNumber)) {
      remove(rows, markedNumber);
    }
  }

  boolean isStatedMark(double distance) {
    return distance == markedNumber;
  }

  /** One negative value among positive ones may be a mark. It is if the diagonal has it too. */
  void judgeNegatives(double[][] rows) {
    if (isStated()) {
      return;
    }
    Range negatives = within(rows, -Double.MAX_VALUE, 0);
    if (negatives.isEmpty()) {
      return;
    }
    double value = negatives.least();
    boolean alone = value == negatives.most();
    if (alone && IntStream.range(0, rows.length).allMatch(city -> rows[city][city] == value)) {
      remove(rows, value);
      context.warn(
          "%s: %s stands on the diagonal too, so it was taken to mean no road. If it is a distance, add --set no-road=none."
              .formatted(file, plain(value)));
    } else if (!within(rows, 0, Double.MAX_VALUE).isEmpty()) {
      context.warn(
          "%s: %s was taken as a negative distance, which the route will seek. If it means no road, add --set no-road=%s; if not, --set no-road=none."
              .formatted(file, plain(value), plain(value)));
    }
  }

  /** Refuses zeros that do not come from two cities at one place, and notes huge stand-ins. */
  void judgeZerosAndNines(double[][] rows) {
    if (isStated()) {
      return;
    }
    double longest = Math.max(0, within(rows, 0, Double.MAX_VALUE).most());
    // Whole distances from two cities at one place may be rounded 1 apart.
    double tolerance = Math.max(longest / 20, longest % 1 == 0 ? 1 : 0);
    if (hasZeroBetweenDistantCities(rows, tolerance)) {
      boolean shifted = IntStream.range(0, rows.length).anyMatch(city -> rows[city][city] > 0);
      throw new InputException(
          file
              + " has 0 between cities that are not at one place. "
              + (shifted
                  ? "Its diagonal is not 0: is a column missing, or out of the rows' order? "
                  : "")
              + "If 0 means no road, add --set no-road=0; if it is a distance, --set no-road=none.");
    }
    if (plain(longest).matches("9{3,}|10{4,}") && within(rows, longest / 10, longest).isEmpty()) {
      context.note(
          "%s is priced as a distance; --set no-road=%s forbids such trips."
              .formatted(plain(longest), plain(longest)));
    }
  }

  private static boolean hasZeroBetweenDistantCities(double[][] rows, double tolerance) {
    int tested = 0;
    for (int from = 0; from < rows.length; from++) {
      for (int to = 0; to < rows.length && tested < ZEROS_TESTED; to++) {
        if (from != to && rows[from][to] == 0) {
          tested++;
          for (int third = 0; third < rows.length; third++) {
            if (third != from
                && third != to
                && Math.abs(rows[from][third] - rows[to][third]) > tolerance) {
              return true;
            }
          }
        }
      }
    }
    return false;
  }

  private record Range(double least, double most) {
    boolean isEmpty() {
      return least > most;
    }
  }

  /** The range of the distances off the diagonal that lie strictly between two values. */
  private static Range within(double[][] rows, double low, double high) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int from = 0; from < rows.length; from++) {
      for (int to = 0; to < rows.length; to++) {
        double distance = rows[from][to];
        if (distance > low && distance < high && from != to) {
          least = distance < least ? distance : least;
          most = distance > most ? distance : most;
        }
      }
    }
    return new Range(least, most);
  }

  private static void remove(double[][] rows, double value) {
    for (double[] row : rows) {
      Arrays.setAll(row, to -> row[to] == value ? MISSING : row[to]);
    }
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
