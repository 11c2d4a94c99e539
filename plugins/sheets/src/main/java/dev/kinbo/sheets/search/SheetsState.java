package dev.kinbo.sheets.search;

import dev.kinbo.api.state.State;
import dev.kinbo.sheets.instance.SheetsInstance;
import dev.kinbo.sheets.layout.Layout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Sheets with their trees of cuts. The cost is their price, then how full each material's lightest
 * sheet is, then the worth of the leftovers. So the search is always emptying one sheet into the
 * others, and yet every piece has a place. Sheets beyond the stock's counts are the violation.
 */
public final class SheetsState implements State<Layout> {
  /** What a sheet's worth of leftovers counts for, beside a sheet's worth of pieces. */
  private static final double LEFTOVER_WEIGHT = 1e-3;

  /** At the bound no sheet can be saved, and the offcut takes this share of the guidance. */
  private static final double OFFCUT_WEIGHT = 0.8;

  /** The cost's steps for the cheapest sheet, if the prices leave room for so many. */
  private static final double RESOLUTION = 0x1p44;

  final SheetsInstance instance;
  final Shapes shapes;
  final Surveyor surveyor;
  final Rack rack;

  /** The items that a destroy took out, once for each piece. All are of one material. */
  final Ints loose = new Ints();

  /** The slots that have changed since the destroy began. */
  final Ints touched = new Ints();

  /** The slot that the step is trying to empty. */
  int spare;

  private final long bound;
  private final long costScale;
  private final double cheapest;
  private final double largestRoom;

  /** By stock: turns an area into a share of the price that emptying its sheet would save. */
  private final double[] fillPerArea;

  // By material, as of the last tally.
  private final int[] lightest;
  private final double[] leastFill;

  private boolean tallied;
  private long cost;
  private double offcut;

  SheetsState(SheetsInstance instance, long bound) {
    this.instance = instance;
    this.bound = bound;
    shapes = new Shapes(instance);
    surveyor = new Surveyor(instance, shapes);
    rack = new Rack(instance);
    int stocks = instance.stocks().size();
    long[] prices = IntStream.range(0, stocks).mapToLong(instance::price).toArray();
    cheapest = (double) Arrays.stream(prices).filter(price -> price > 0).min().orElse(1);
    double dearest = Math.max(1, (double) Arrays.stream(prices).max().orElseThrow());
    costScale =
        (long) Math.max(1, Math.min(RESOLUTION / cheapest, 0x1p59 / dearest / instance.pieces()));
    largestRoom = IntStream.range(0, stocks).mapToDouble(instance::roomArea).max().orElseThrow();
    fillPerArea =
        Arrays.stream(prices)
            .mapToDouble(price -> cheapest / Math.max(cheapest / 4, (double) price) / largestRoom)
            .toArray();
    lightest = new int[instance.materials().size()];
    leastFill = new double[lightest.length];
  }

  @Override
  public long cost() {
    tally();
    return cost;
  }

  @Override
  public long objective() {
    return rack.price();
  }

  /** A repair that gave up is worse than any lack of stock. */
  @Override
  public long violation() {
    return loose.size > 0 ? Integer.MAX_VALUE : rack.overdrawn();
  }

  /** The bits of a positive double are in the order of its values. */
  @Override
  public long tieBreak() {
    tally();
    return Double.doubleToLongBits(offcut);
  }

  @Override
  public long costScale() {
    return costScale;
  }

  @Override
  public long recomputeCost() {
    IntStream.range(0, rack.slots()).forEach(slot -> surveyor.survey(rack.get(slot)));
    tallied = false;
    return cost();
  }

  /** By material, and the fullest first. */
  @Override
  public Layout solution() {
    List<Sheet> open = new ArrayList<>();
    for (int slot = 0; slot < rack.slots(); slot++) {
      if (rack.get(slot).size > 0) {
        open.add(rack.get(slot));
      }
    }
    open.sort(
        Comparator.<Sheet>comparingInt(sheet -> sheet.material)
            .thenComparingDouble(sheet -> -sheet.filled));
    return new Layout(open.stream().map(surveyor::toLayout).toList());
  }

  @Override
  public void load(Layout layout) {
    clear();
    Loader.load(this, layout);
  }

  @Override
  public void mark() {
    rack.mark();
  }

  @Override
  public void rollback() {
    rack.rollback();
    loose.size = 0;
    tallied = false;
  }

  @Override
  public void commit() {
    rack.commit();
  }

  void clear() {
    rack.clear();
    loose.size = 0;
    tallied = false;
  }

  /** Must follow every change to a sheet. */
  void survey(Sheet sheet) {
    surveyor.survey(sheet);
    tallied = false;
  }

  /** The slot of the sheet that is best worth emptying. */
  int lightest(int material) {
    tally();
    return lightest[material];
  }

  private void tally() {
    if (tallied) {
      return;
    }
    tallied = true;
    Arrays.fill(leastFill, Double.POSITIVE_INFINITY);
    double leftovers = 0;
    offcut = 0;
    for (int slot = 0; slot < rack.slots(); slot++) {
      Sheet sheet = rack.get(slot);
      if (sheet.stock != Sheet.CLOSED) {
        leftovers += sheet.leftovers;
        offcut = Math.max(offcut, sheet.gaps.largestArea);
        // A sheet that the stock lacks must go before any other.
        boolean lacking = rack.overdrawn() > 0 && rack.left(sheet.stock) < 0;
        double fill = sheet.filled * fillPerArea[sheet.stock] - (lacking ? 4 : 0);
        if (fill < leastFill[sheet.material]) {
          leastFill[sheet.material] = fill;
          lightest[sheet.material] = slot;
        }
      }
    }
    double guide = 0;
    for (double fill : leastFill) {
      guide += Double.isFinite(fill) ? fill : 0;
    }
    if (rack.price() <= bound && rack.overdrawn() == 0) {
      guide = (1 - OFFCUT_WEIGHT) * guide - OFFCUT_WEIGHT * offcut / largestRoom;
    }
    guide -= LEFTOVER_WEIGHT * leftovers / Surveyor.square(largestRoom);
    cost = rack.price() * costScale + (long) (guide * cheapest * (double) costScale);
  }
}
