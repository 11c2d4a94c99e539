package dev.kinbo.sheets.layout;

import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Differences;
import dev.kinbo.packing.cutlist.PartKey;
import dev.kinbo.sheets.instance.SheetsInstance;
import dev.kinbo.sheets.layout.Layout.Placement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Matches the pieces of a file with the rows of the cut list, by name, size and material. */
public final class LayoutBuilder {
  private final SheetsInstance instance;
  private final @Nullable Differences differences;
  private final Map<PartKey, List<Integer>> items = new HashMap<>();
  private final Map<Integer, List<Placement>> sheets = new TreeMap<>();
  private final Map<Integer, Integer> stocks = new HashMap<>();
  private final int[] missing;
  private int dropped;

  private LayoutBuilder(SheetsInstance instance, @Nullable Differences differences) {
    this.instance = instance;
    this.differences = differences;
    missing = IntStream.range(0, instance.items().size()).map(instance::quantity).toArray();
    for (int item = 0; item < missing.length; item++) {
      PartKey key = PartKey.of(instance.items().get(item).part());
      items.computeIfAbsent(key, unused -> new ArrayList<>()).add(item);
    }
  }

  /** Refuses a piece that the list does not have. */
  public static LayoutBuilder strict(SheetsInstance instance) {
    return new LayoutBuilder(instance, null);
  }

  /** For a layout of an earlier list: leaves such pieces out, and tells what has changed. */
  public static LayoutBuilder lenient(SheetsInstance instance, Differences differences) {
    return new LayoutBuilder(instance, differences);
  }

  /** Adds a piece. {@code error} gives a message the place in the file. */
  public void add(PlacedPiece piece, Function<String, InputException> error) {
    try {
      Placement placement = place(piece, error);
      missing[placement.item()]--;
      sheets.computeIfAbsent(piece.sheet(), unused -> new ArrayList<>()).add(placement);
    } catch (InputException unknown) {
      if (differences == null) {
        throw unknown;
      }
      dropped++;
    }
  }

  public Layout build() {
    List<Layout.Sheet> built = new ArrayList<>();
    sheets.forEach(
        (number, placements) -> {
          Integer stock = stocks.get(number);
          built.add(stock == null ? onCheapest(placements) : new Layout.Sheet(stock, placements));
        });
    tell("Pieces that the list no longer has, and so left out", dropped);
    tell("Pieces that are new in the list", Arrays.stream(missing).filter(it -> it > 0).sum());
    if (differences != null) {
      long unsound = built.stream().filter(it -> !LayoutCheck.isSound(instance, it)).count();
      tell("Sheets that can no longer be cut as they were, and so laid out anew", unsound);
    }
    return new Layout(built);
  }

  private Placement place(PlacedPiece piece, Function<String, InputException> error) {
    int item = itemOf(piece, error);
    Integer stock = piece.stock();
    if (stock != null && stock > instance.stocks().size()) {
      throw error.apply("there is no stock " + stock + ". Give the same stock table.");
    }
    if (stock != null && stocks.computeIfAbsent(piece.sheet(), unused -> stock - 1) != stock - 1) {
      throw error.apply("sheet " + piece.sheet() + " is given two stocks. Keep one.");
    }
    try {
      return new Placement(
          item,
          instance.fromPosition(piece.x()),
          instance.fromPosition(piece.y()),
          piece.rotated());
    } catch (ArithmeticException inexact) {
      throw error.apply("x and y may have no more digits than the sizes, kerf and margin have.");
    }
  }

  /** Of rows that look alike, one that lacks pieces, may lie this way, and may lie no other. */
  private int itemOf(PlacedPiece piece, Function<String, InputException> error) {
    PartKey key = PartKey.ofPlaced(piece.id(), piece.width(), piece.height(), piece.rotated());
    return items.getOrDefault(key, List.of()).stream()
        .filter(item -> differences == null || missing[item] > 0)
        .filter(
            item ->
                piece.material().isEmpty() || piece.material().equalsIgnoreCase(materialOf(item)))
        .min(
            Comparator.<Integer, Boolean>comparing(item -> missing[item] <= 0)
                .thenComparing(item -> !materialOf(item).equalsIgnoreCase(piece.material()))
                .thenComparing(item -> !instance.items().get(item).mayLie(piece.rotated()))
                .thenComparing(item -> instance.items().get(item).mayLie(!piece.rotated())))
        .orElseThrow(
            () ->
                error.apply(
                    "the cut list has no piece '%s' of %s x %s. Is this the layout of another list?"
                        .formatted(
                            piece.id(),
                            key.width().toPlainString(),
                            key.height().toPlainString())));
  }

  private String materialOf(int item) {
    return instance.items().get(item).material().describe();
  }

  /** If no stock holds the pieces, any will do, and the check says what is wrong. */
  private Layout.Sheet onCheapest(List<Placement> placements) {
    return Arrays.stream(instance.stocksFor(instance.materialOf(placements.get(0).item())))
        .mapToObj(stock -> new Layout.Sheet(stock, placements))
        .min(
            Comparator.<Layout.Sheet, Boolean>comparing(it -> !LayoutCheck.isSound(instance, it))
                .thenComparingLong(sheet -> instance.price(sheet.stock())))
        .orElseThrow();
  }

  private void tell(String what, long count) {
    if (differences != null && count > 0) {
      differences.add(what + ": " + count + ".");
    }
  }
}
