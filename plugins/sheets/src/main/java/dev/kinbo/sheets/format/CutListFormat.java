package dev.kinbo.sheets.format;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.api.Settings;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.io.Source;
import dev.kinbo.packing.cutlist.CutList;
import dev.kinbo.packing.cutlist.CutListSyntax;
import dev.kinbo.packing.cutlist.Grain;
import dev.kinbo.sheets.instance.Item;
import dev.kinbo.sheets.instance.Saw;
import dev.kinbo.sheets.instance.SheetsInstance;
import dev.kinbo.sheets.instance.Stock;
import java.util.List;
import java.util.Optional;

/** A cut list in any syntax, with its sheets from a setting or from a table beside it. */
public final class CutListFormat extends Format<SheetsInstance> {
  public CutListFormat() {
    super(
        "cut-list",
        "A cut list, in any of packing's formats",
        SheetsInstance.class,
        CutListSyntax.TABLE.parameters());
  }

  @Override
  public Match detect(Source source) {
    return CutListSyntax.of(source).detect(source);
  }

  @Override
  public SheetsInstance read(Source source, Context context) {
    Settings settings = context.settings();
    CutList list = CutListSyntax.of(source).read(source, context);
    boolean rotate = settings.get(SheetSettings.ROTATE);
    List<Item> items = list.parts().stream().map(part -> Item.of(part, rotate)).toList();
    Optional<StockTable> table =
        stockFile(source, context).map(it -> new StockTable(it, list, context));
    List<Stock> stocks =
        table.isPresent()
            ? table.get().read()
            : List.of(SheetSize.parse(settings.get(SheetSettings.SHEET), list.unit(), context));
    tellOfGrain(list, stocks, context);
    Saw saw = new Saw(settings.get(SheetSettings.KERF), settings.get(SheetSettings.MARGIN));
    return new SheetsInstance(
        items, stocks, saw, list.unit(), table.filter(StockTable::hasPrices).isPresent());
  }

  private static void tellOfGrain(CutList list, List<Stock> stocks, Context context) {
    long across = list.parts().stream().filter(part -> part.grain() == Grain.ALONG_WIDTH).count();
    if (across > 0) {
      context.note("Rows whose width follows the grain, and so lie turned: " + across + ".");
    }
    boolean grained = list.parts().stream().anyMatch(part -> part.grain() != Grain.NONE);
    if (grained && stocks.stream().allMatch(it -> it.width().compareTo(it.height()) > 0)) {
      context.warn(
          "The grain is taken to run along a sheet's length, which is the shorter side of %s. If it runs the long way, swap the width and the length."
              .formatted(stocks.get(0).describe()));
    }
  }

  /** None if the sheet's size is given. */
  private static Optional<Source> stockFile(Source list, Context context) {
    boolean sized = !context.settings().get(SheetSettings.SHEET).isEmpty();
    String named = context.settings().get(SheetSettings.STOCK);
    if (sized && !named.isEmpty()) {
      throw new InputException("Give --set sheet or --set stock, but not both.");
    }
    if (sized) {
      return Optional.empty();
    }
    return Optional.of(named.isEmpty() ? bins(list, context) : beside(list, named, context));
  }

  private static Source bins(Source items, Context context) {
    Optional<Source> bins = CutList.binsBeside(items);
    bins.ifPresent(found -> context.note(found.name() + " gives the sheets."));
    return bins.orElseThrow(
        () ->
            new InputException(
                "The sheets' size is missing. Give it in the pieces' units, as in --set sheet=1220x2440, or name a table with --set stock=stock.csv."));
  }

  private static Source beside(Source list, String path, Context context) {
    String name = path.replaceFirst(".*[/\\\\]", "");
    Source stock =
        list.sibling(name)
            .orElseThrow(
                () ->
                    new InputException(
                        "There is no file %s beside %s. Put the stock table in the same folder, and give its name alone."
                            .formatted(name, list.name())));
    if (!name.equals(path)) {
      context.warn(
          "The stock table is looked for in the cut list's folder, so the %s beside %s was read."
              .formatted(name, list.name()));
    }
    return stock;
  }
}
