package dev.kinbo.sheets.search;

import dev.kinbo.sheets.instance.SheetsInstance;
import java.util.random.RandomGenerator;

/** Chooses the stock that a sheet is taken from. */
final class Stocking {
  private final SheetsState state;
  private final SheetsInstance instance;
  private final Rack rack;

  Stocking(SheetsState state) {
    this.state = state;
    instance = state.instance;
    rack = state.rack;
  }

  /**
   * The stock with the lowest price for its area that holds an item, and if possible has sheets.
   */
  int bestValueFor(int item) {
    int best = Sheet.CLOSED;
    for (int stock : instance.stocksFor(instance.materialOf(item))) {
      if (instance.fits(item, stock) && (best == Sheet.CLOSED || isBetterValue(stock, best))) {
        best = stock;
      }
    }
    return best;
  }

  /** A random stock, if it has a sheet for the item; or else the best value. */
  int anyFor(int item, RandomGenerator random) {
    int stock = draw(instance.materialOf(item), random);
    return rack.left(stock) > 0 && instance.fits(item, stock) ? stock : bestValueFor(item);
  }

  /** Moves a sheet's pieces to a random stock, if it has a sheet that holds them. */
  void vary(int slot, RandomGenerator random) {
    Sheet sheet = rack.get(slot);
    int stock = draw(sheet.material, random);
    if (rack.left(stock) > 0 && instance.holds(stock, sheet.width, sheet.height)) {
      state.survey(rack.restock(slot, stock));
    }
  }

  /** Closes a sheet if it is empty, or else moves its pieces to the cheapest that holds them. */
  void economize(int slot) {
    Sheet sheet = rack.get(slot);
    int best = sheet.size == 0 ? Sheet.CLOSED : cheapestHolding(sheet);
    if (best != sheet.stock) {
      state.survey(rack.restock(slot, best));
    }
  }

  private int cheapestHolding(Sheet sheet) {
    int best = sheet.stock;
    for (int stock : instance.stocksFor(sheet.material)) {
      boolean better = instance.price(stock) < instance.price(best) || rack.left(best) < 0;
      if (better && rack.left(stock) > 0 && instance.holds(stock, sheet.width, sheet.height)) {
        best = stock;
      }
    }
    return best;
  }

  private int draw(int material, RandomGenerator random) {
    int[] stocks = instance.stocksFor(material);
    return stocks[random.nextInt(stocks.length)];
  }

  private boolean isBetterValue(int stock, int other) {
    if ((rack.left(stock) > 0) != (rack.left(other) > 0)) {
      return rack.left(stock) > 0;
    }
    return (double) instance.price(stock) * instance.roomArea(other)
        < (double) instance.price(other) * instance.roomArea(stock);
  }
}
