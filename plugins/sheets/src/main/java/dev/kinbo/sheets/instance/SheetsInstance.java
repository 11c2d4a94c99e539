package dev.kinbo.sheets.instance;

import dev.kinbo.api.InputException;
import dev.kinbo.packing.cutlist.Material;
import dev.kinbo.packing.cutlist.Scale;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A cut list, and the sheets to cut it from. Immutable.
 *
 * <p>Every {@code long} length is exact, and padded: each piece is a kerf wider and higher, and so
 * is the room within a sheet's margins. Padded pieces may then touch.
 */
public final class SheetsInstance {
  /** With so many digits, a few lengths can be added in a long. */
  private static final int MOST_DIGITS = 18;

  /** The dearest layout must leave the search's cost some digits below the price. */
  private static final int MOST_PRICE_DIGITS = 15;

  private final List<Item> items;
  private final List<Stock> stocks;
  private final Saw saw;
  private final String unit;
  private final boolean priced;
  private final int pieces;
  private final Scale scale;
  private final Scale priceScale;
  private final long kerf;
  private final long margin;
  private final long[] widths;
  private final long[] heights;
  private final long[] roomWidths;
  private final long[] roomHeights;
  private final long[] prices;
  private final List<Material> materials;
  private final int[] materialOf;
  private final int[][] stocksFor;

  /**
   * Makes an instance. Whether its stock will do is for {@link Shortages} to say.
   *
   * @param unit that of all lengths, or ""
   * @param priced whether the prices are the user's; if not, each is 1
   */
  public SheetsInstance(
      List<Item> items, List<Stock> stocks, Saw saw, String unit, boolean priced) {
    this.items = List.copyOf(items);
    this.stocks = List.copyOf(stocks);
    this.saw = saw;
    this.unit = unit;
    this.priced = priced;
    pieces = items.stream().mapToInt(item -> item.part().quantity()).sum();
    List<BigDecimal> lengths = new ArrayList<>(List.of(saw.kerf(), saw.margin()));
    items.forEach(item -> lengths.addAll(List.of(item.part().width(), item.part().height())));
    stocks.forEach(stock -> lengths.addAll(List.of(stock.width(), stock.height())));
    scale = Scale.of(lengths.stream());
    priceScale = Scale.of(stocks.stream().map(Stock::price));
    requireDigits("sizes", lengths.stream(), scale, MOST_DIGITS);
    requireDigits(
        "prices",
        stocks.stream().map(stock -> stock.price().multiply(BigDecimal.valueOf(pieces))),
        priceScale,
        MOST_PRICE_DIGITS);
    kerf = scale.toUnits(saw.kerf());
    margin = scale.toUnits(saw.margin());
    widths = items.stream().mapToLong(item -> scale.toUnits(item.part().width()) + kerf).toArray();
    heights =
        items.stream().mapToLong(item -> scale.toUnits(item.part().height()) + kerf).toArray();
    roomWidths = stocks.stream().mapToLong(stock -> room(stock.width())).toArray();
    roomHeights = stocks.stream().mapToLong(stock -> room(stock.height())).toArray();
    prices = stocks.stream().mapToLong(stock -> priceScale.toUnits(stock.price())).toArray();
    Map<Material, Integer> numbers = new LinkedHashMap<>();
    items.forEach(item -> numbers.putIfAbsent(item.material(), numbers.size()));
    materials = List.copyOf(numbers.keySet());
    materialOf =
        items.stream().mapToInt(item -> numbers.getOrDefault(item.material(), 0)).toArray();
    stocksFor = materials.stream().map(this::stocksServing).toArray(int[][]::new);
  }

  public List<Item> items() {
    return items;
  }

  public List<Stock> stocks() {
    return stocks;
  }

  /** Those of the cut list, in order of first mention. No sheet gives pieces of two. */
  public List<Material> materials() {
    return materials;
  }

  public Saw saw() {
    return saw;
  }

  public String unit() {
    return unit;
  }

  public boolean isPriced() {
    return priced;
  }

  public int pieces() {
    return pieces;
  }

  public int priceScale() {
    return priceScale.decimals();
  }

  public long kerf() {
    return kerf;
  }

  public long width(int item, boolean rotated) {
    return rotated ? heights[item] : widths[item];
  }

  public long height(int item, boolean rotated) {
    return width(item, !rotated);
  }

  public double area(int item) {
    return (double) widths[item] * (double) heights[item];
  }

  public int quantity(int item) {
    return items.get(item).part().quantity();
  }

  public int materialOf(int item) {
    return materialOf[item];
  }

  /** The stocks that a material may be cut from. The array is shared: do not change it. */
  public int[] stocksFor(int material) {
    return stocksFor[material];
  }

  public long roomWidth(int stock) {
    return roomWidths[stock];
  }

  public long roomHeight(int stock) {
    return roomHeights[stock];
  }

  public double roomArea(int stock) {
    return (double) roomWidths[stock] * (double) roomHeights[stock];
  }

  public long price(int stock) {
    return prices[stock];
  }

  public boolean holds(int stock, long width, long height) {
    return width <= roomWidths[stock] && height <= roomHeights[stock];
  }

  /** Whether a piece may lie this way round, and then fits a sheet. */
  public boolean fits(int item, boolean rotated, int stock) {
    return items.get(item).mayLie(rotated)
        && holds(stock, width(item, rotated), height(item, rotated));
  }

  public boolean fits(int item, int stock) {
    return fits(item, false, stock) || fits(item, true, stock);
  }

  /** A padded length as the user's, without its kerf. */
  public BigDecimal toSize(long padded) {
    return scale.toDecimal(padded - kerf);
  }

  /** A position within the margins as the user's, from the sheet's corner. */
  public BigDecimal toPosition(long position) {
    return scale.toDecimal(position + margin);
  }

  /**
   * The inverse of {@link #toPosition}.
   *
   * @throws ArithmeticException if it has more digits than the instance's lengths
   */
  public long fromPosition(BigDecimal position) {
    if (digits(position, scale) > MOST_DIGITS) {
      throw new ArithmeticException("too many digits");
    }
    return scale.toUnits(position) - margin;
  }

  private long room(BigDecimal side) {
    return Math.max(0, scale.toUnits(side) - 2 * margin + kerf);
  }

  private int[] stocksServing(Material material) {
    return IntStream.range(0, stocks.size())
        .filter(stock -> stocks.get(stock).material().serves(material))
        .toArray();
  }

  private static int digits(BigDecimal number, Scale scale) {
    return number.precision() - number.scale() + scale.decimals();
  }

  private static void requireDigits(
      String what, Stream<BigDecimal> numbers, Scale scale, int most) {
    if (numbers.anyMatch(number -> digits(number, scale) > most)) {
      throw new InputException(
          "The %s are too large to add up exactly with %s decimals. Round them, or use a larger unit."
              .formatted(what, scale.decimals()));
    }
  }
}
