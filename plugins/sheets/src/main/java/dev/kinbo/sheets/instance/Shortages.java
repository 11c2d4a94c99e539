package dev.kinbo.sheets.instance;

import static java.util.stream.Collectors.joining;

import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Names;
import dev.kinbo.packing.cutlist.Part;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;

/** Refuses a piece that fits no sheet, and stock that is provably too little. */
public final class Shortages {
  private static final int MOST_LISTED = 5;

  private Shortages() {}

  public static void refuse(SheetsInstance instance) {
    int[] misfits =
        IntStream.range(0, instance.items().size())
            .filter(item -> stocksOf(instance, item).noneMatch(stock -> instance.fits(item, stock)))
            .toArray();
    if (misfits.length > 0) {
      throw new InputException(
          Arrays.stream(misfits)
                  .limit(MOST_LISTED)
                  .mapToObj(item -> misfit(instance, item))
                  .collect(joining("\n"))
              + (misfits.length > MOST_LISTED
                  ? "\nNor do " + (misfits.length - MOST_LISTED) + " more rows fit."
                  : ""));
    }
    if (instance.stocks().stream().anyMatch(stock -> stock.count() != Stock.UNLIMITED)) {
      Need.allOf(instance).forEach(need -> requireStock(instance, need));
    }
  }

  private static IntStream stocksOf(SheetsInstance instance, int item) {
    return Arrays.stream(instance.stocksFor(instance.materialOf(item)));
  }

  private static String misfit(SheetsInstance instance, int index) {
    Item item = instance.items().get(index);
    if (stocksOf(instance, index).findAny().isEmpty()) {
      return "The stock has no sheet of %s, which the %s needs. Add one, or spell it alike in both files."
          .formatted(item.material().describe(), item.part().describe());
    }
    boolean otherWay = item.upright();
    long width = instance.width(index, otherWay);
    long height = instance.height(index, otherWay);
    String remedy = "Use a larger sheet, or take the piece out.";
    if (stocksOf(instance, index).anyMatch(stock -> instance.holds(stock, width, height))) {
      remedy =
          item.part().rotation() == Part.Rotation.FORBIDDEN
              ? "It would fit the other way round, but its row or its grain forbids that."
              : "It would fit if turned: allow that with --set rotate=true.";
    }
    return "The %s fits no sheet: %s%s. %s"
        .formatted(
            item.part().describe(),
            Names.some(
                stocksOf(instance, index)
                    .mapToObj(stock -> instance.stocks().get(stock).describe())
                    .toList()),
            instance.saw().margin().signum() == 0
                ? ""
                : ", with margins of " + instance.saw().margin().toPlainString(),
            remedy);
  }

  private static void requireStock(SheetsInstance instance, Need need) {
    long sheets = 0;
    double area = 0;
    for (int stock : instance.stocksFor(need.material())) {
      sheets += instance.stocks().get(stock).count();
      area += instance.roomArea(stock) * instance.stocks().get(stock).count();
    }
    String material = instance.materials().get(need.material()).describe();
    String start = "There is too little stock" + (material.isEmpty() ? "" : " of " + material);
    if (sheets < need.sheets()) {
      throw new InputException(
          "%s: the pieces need at least %s sheets, and the stock has %s. Add sheets to the stock table."
              .formatted(start, need.sheets(), sheets));
    }
    if (area < need.area() * (1 - SheetCount.ROUNDING)) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s: its sheets have only %.1f%% of the pieces' area. Add sheets to the stock table.",
              start,
              Math.floor(1000 * area / need.area()) / 10));
    }
  }
}
