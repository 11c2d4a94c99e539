package dev.kinbo.sheets.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The fewest sheets that some items need, by dual feasible functions (Fekete and Schepers, 2004;
 * Carlier, Clautiaux and Moukrim, 2007). Such a function gives each length a share of the sheet's
 * side, so that lengths which fit side by side have shares of at most 1 in all. With one function
 * for each side, the pieces' areas in shares bound the number of sheets.
 */
final class SheetCount {
  /** The products to be summed. More try more functions on long lists, and delay the search. */
  private static final double EFFORT = 4e6;

  private static final int MOST_THRESHOLDS = 40;

  /** Far more than rounding can add to a sum of a million doubles, relative to it. */
  static final double ROUNDING = 1e-9;

  private SheetCount() {}

  /** Every item must fit a sheet of this size. */
  static long atLeast(SheetsInstance instance, int[] items, long width, long height) {
    long[] across = new long[2 * items.length];
    long[] along = new long[2 * items.length];
    for (int i = 0; i < items.length; i++) {
      int item = items[i];
      for (int way = 0; way < 2; way++) {
        // A way in which the piece cannot lie is replaced by the other.
        boolean rotated = way == 1;
        boolean possible =
            instance.items().get(item).mayLie(rotated)
                && instance.width(item, rotated) <= width
                && instance.height(item, rotated) <= height;
        across[2 * i + way] = instance.width(item, rotated == possible);
        along[2 * i + way] = instance.height(item, rotated == possible);
      }
    }
    double effort = EFFORT / instance.materials().size();
    int thresholds = (int) Math.min(MOST_THRESHOLDS, Math.sqrt(effort / items.length) / 2);
    int[] quantities = Arrays.stream(items).map(instance::quantity).toArray();
    List<double[]> allHeights = shares(along, height, thresholds);
    double most = 0;
    for (double[] widths : shares(across, width, thresholds)) {
      for (double[] heights : allHeights) {
        most = Math.max(most, area(widths, heights, quantities));
      }
    }
    return (long) Math.ceil(most * (1 - ROUNDING));
  }

  private static double area(double[] widths, double[] heights, int[] quantities) {
    double sum = 0;
    for (int i = 0; i < quantities.length; i++) {
      double upright = widths[2 * i] * heights[2 * i];
      sum += quantities[i] * Math.min(upright, widths[2 * i + 1] * heights[2 * i + 1]);
    }
    return sum;
  }

  /** The lengths' shares under each function that is tried. */
  private static List<double[]> shares(long[] lengths, long side, int thresholds) {
    List<LongToDoubleFunction> functions = new ArrayList<>();
    functions.add(length -> (double) length / (double) side);
    for (long least : thresholds(lengths, side, thresholds)) {
      functions.add(length -> withoutSmall(length, side, least));
      functions.add(length -> inMultiples(length, side, least));
    }
    return functions.stream()
        .map(function -> Arrays.stream(lengths).mapToDouble(function).toArray())
        .toList();
  }

  /** A spread of the lengths at which a function changes, up to half the side. */
  private static long[] thresholds(long[] lengths, long side, int most) {
    long[] all =
        LongStream.concat(Arrays.stream(lengths), Arrays.stream(lengths).map(it -> side - it + 1))
            .filter(length -> 2 * length <= side)
            .sorted()
            .distinct()
            .toArray();
    int count = Math.min(most, all.length);
    return IntStream.rangeClosed(1, count)
        .mapToLong(i -> all[(int) ((long) i * all.length / count) - 1])
        .toArray();
  }

  /** What is below the threshold counts for nothing, and what leaves less than it, for all. */
  private static double withoutSmall(long length, long side, long least) {
    return length > side - least ? 1 : length < least ? 0 : (double) length / (double) side;
  }

  /**
   * A length counts the multiples of the threshold that it holds or, if long, that it displaces.
   */
  private static double inMultiples(long length, long side, long least) {
    long whole = side / least;
    long multiples = 2 * length > side ? whole - (side - length) / least : length / least;
    return 2 * length == side ? 0.5 : (double) multiples / (double) whole;
  }
}
