package dev.kinbo.tsp.places;

import dev.kinbo.api.Context;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Reconciles the names on a matrix's left with those on its top. */
final class MatrixNames {
  private MatrixNames() {}

  /** Returns the cities' names, and puts the columns in the order of the rows if that differs. */
  static List<String> align(
      double[][] rows, List<String> left, List<String> top, String file, Context context) {
    if (left.stream().allMatch(String::isEmpty)) {
      return top;
    }
    if (top.isEmpty()
        || left.equals(top)
        || reorder(rows, left, top, name -> name)
        || reorder(rows, left, top, MatrixNames::asRWritesIt)
        || areMadeUp(top)) {
      return left;
    }
    if (count(left) && left.get(0).matches("[01]")) {
      return top;
    }
    context.warn(
        file + ": the columns are not named as the rows are, and were taken in the same order.");
    return left;
  }

  /** Whether the cells are whole numbers, each one more than the last. */
  static boolean count(List<String> cells) {
    if (!cells.stream().allMatch(cell -> cell.matches("\\d{1,9}(\\.0+)?"))) {
      return false;
    }
    double[] numbers = cells.stream().mapToDouble(Double::parseDouble).toArray();
    return IntStream.range(0, numbers.length).allMatch(i -> numbers[i] == numbers[0] + i);
  }

  /** As 0, 1, 2 from pandas, or V1, X1 or [,1] from R. */
  private static boolean areMadeUp(List<String> names) {
    List<String> numbers =
        names.stream().map(name -> name.replaceAll("^[VX]|[\\[,\\]]", "")).toList();
    return count(numbers) && numbers.get(0).matches("[01]");
  }

  /** R turns the headings "New York" and "7" into "New.York" and "X7". */
  private static String asRWritesIt(String name) {
    return name.replaceAll("[^\\p{L}\\p{N}_]", ".").replaceFirst("^(?=\\d)", "X");
  }

  private static boolean reorder(
      double[][] rows, List<String> left, List<String> top, UnaryOperator<String> spelling) {
    Map<String, Integer> columns = new HashMap<>();
    IntStream.range(0, top.size()).forEach(column -> columns.putIfAbsent(top.get(column), column));
    int[] order =
        left.stream().map(spelling).mapToInt(name -> columns.getOrDefault(name, -1)).toArray();
    if (Arrays.stream(order).filter(column -> column >= 0).distinct().count() < rows.length) {
      return false;
    }
    Arrays.setAll(rows, from -> Arrays.stream(order).mapToDouble(to -> rows[from][to]).toArray());
    return true;
  }
}
