package dev.kinbo.packing.format;

import static java.util.stream.Collectors.joining;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.packing.CutListFile.Grain;
import dev.kinbo.packing.Part;
import dev.kinbo.packing.format.CutList.Entry;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** Warns of what a cut list asks for and one strip cannot give, and of sizes that make no sense. */
final class StripFitness {
  private static final int MOST_LISTED = 8;

  /** Slats are seldom this slender, and never all of them. Meters beside millimeters are. */
  private static final BigDecimal SLENDER = BigDecimal.valueOf(150);

  private static final Predicate<Entry> GRAINED = each -> each.grain() != Grain.NONE;
  private static final Predicate<Entry> TURNING =
      each -> each.part().rotation() == Part.Rotation.ALLOWED;

  private StripFitness() {}

  static void warn(String file, List<Entry> entries, Context context) {
    requireOneStock(file, entries, context);
    warnOfTurnedGrain(file, entries, context);
    warnOfGrain(file, entries, context);
    warnOfSlender(file, entries, context);
  }

  /** What is as doubtful on a sheet as in a strip. */
  static void warnOfSizesAndTurns(String file, List<Entry> entries, Context context) {
    warnOfTurnedGrain(file, entries, context);
    warnOfSlender(file, entries, context);
  }

  private static void warnOfSlender(String file, List<Entry> entries, Context context) {
    if (!entries.isEmpty() && entries.stream().map(Entry::part).allMatch(StripFitness::isSlender)) {
      context.warn(
          "%s: every piece is over %s times as long as it is wide, as is the %s. If the columns differ in unit, say so in their headings, as in (mm)."
              .formatted(file, SLENDER, entries.get(0).part().describe()));
    }
  }

  static String list(List<Entry> entries) {
    List<Stock> stocks = entries.stream().map(Entry::stock).distinct().toList();
    return stocks.stream().limit(MOST_LISTED).map(Stock::describe).collect(joining(", "))
        + (stocks.size() > MOST_LISTED ? " and " + (stocks.size() - MOST_LISTED) + " more" : "");
  }

  /** An empty cell may stand for the one above it, so only what is stated can clash. */
  private static void requireOneStock(String file, List<Entry> entries, Context context) {
    List<Stock> stocks = entries.stream().map(Entry::stock).distinct().toList();
    boolean names = differ(stocks, Stock::material);
    boolean thicknesses = differ(stocks, Stock::thickness);
    if (names || thicknesses) {
      throw new InputException(
          "%s has pieces of more than one material or thickness (%s), and a strip is of one. To pack one at a time, give%s%s. If they can share a strip, give%s%s with no heading."
              .formatted(
                  file,
                  list(entries),
                  names ? " --set material=NAME" : "",
                  thicknesses ? " --set thickness=SIZE" : "",
                  names ? " --column material=" : "",
                  thicknesses ? " --column thickness=" : ""));
    }
    if (stocks.size() > 1) {
      context.warn(
          "%s gives the material or thickness of only some pieces (%s), and all were packed in one strip."
              .formatted(file, list(entries)));
    }
  }

  private static boolean differ(List<Stock> stocks, Function<Stock, String> property) {
    return stocks.stream().map(property).filter(text -> !text.isEmpty()).distinct().count() > 1;
  }

  private static void warnOfTurnedGrain(String file, List<Entry> entries, Context context) {
    entries.stream()
        .filter(GRAINED.and(TURNING))
        .findFirst()
        .ifPresent(
            each ->
                context.warn(
                    "%s: the %s has a grain, but its row lets it turn. To keep the grain, write no there."
                        .formatted(file, each.part().describe())));
  }

  private static void warnOfGrain(String file, List<Entry> entries, Context context) {
    List<Entry> fixed = entries.stream().filter(GRAINED.and(TURNING.negate())).toList();
    if (!fixed.isEmpty()) {
      context.note("Rows with a grain, whose pieces do not turn: " + fixed.size() + ".");
    }
    if (fixed.stream().map(Entry::grain).distinct().count() > 1) {
      context.warn(
          file
              + ": the grain runs along some pieces and across others, but all lie as they are"
              + " listed. Swap the sizes of those whose width must follow the strip.");
    }
  }

  private static boolean isSlender(Part part) {
    BigDecimal narrow = part.width().min(part.height());
    return part.width().max(part.height()).compareTo(narrow.multiply(SLENDER)) > 0;
  }
}
