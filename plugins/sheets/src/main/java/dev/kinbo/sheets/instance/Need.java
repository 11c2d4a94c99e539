package dev.kinbo.sheets.instance;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What the pieces of one material need at the least.
 *
 * @param area the pieces' own, padded
 */
public record Need(int material, long sheets, double area) {
  /** One for each material. Every piece must fit some sheet. */
  static List<Need> allOf(SheetsInstance instance) {
    List<IntStream.Builder> byMaterial = new ArrayList<>();
    instance.materials().forEach(material -> byMaterial.add(IntStream.builder()));
    IntStream.range(0, instance.items().size())
        .forEach(item -> byMaterial.get(instance.materialOf(item)).add(item));
    return IntStream.range(0, byMaterial.size())
        .mapToObj(material -> of(instance, material, byMaterial.get(material).build().toArray()))
        .toList();
  }

  /** No layout costs less than this. */
  public static long leastPrice(SheetsInstance instance) {
    return allOf(instance).stream().mapToLong(need -> need.price(instance)).sum();
  }

  /** Counted on a sheet that is as wide as the widest in stock, and as high as the highest. */
  static Need of(SheetsInstance instance, int material, int[] items) {
    int[] stocks = instance.stocksFor(material);
    long width = Arrays.stream(stocks).mapToLong(instance::roomWidth).max().orElseThrow();
    long height = Arrays.stream(stocks).mapToLong(instance::roomHeight).max().orElseThrow();
    double area =
        Arrays.stream(items).mapToDouble(i -> instance.area(i) * instance.quantity(i)).sum();
    return new Need(material, SheetCount.atLeast(instance, items, width, height), area);
  }

  /** The greater price of enough sheets and of enough area, raised to what prices can add up to. */
  private long price(SheetsInstance instance) {
    double bySheets = cheapest(instance, (double) sheets, stock -> 1);
    double byArea = cheapest(instance, area, instance::roomArea);
    long step =
        Arrays.stream(instance.stocksFor(material))
            .mapToObj(stock -> BigInteger.valueOf(instance.price(stock)))
            .reduce(BigInteger.ZERO, BigInteger::gcd)
            .max(BigInteger.ONE)
            .longValueExact();
    double steps = Math.max(bySheets, byArea) / (double) step;
    return step * (long) Math.ceil(steps * (1 - SheetCount.ROUNDING));
  }

  /** The price of an amount, if any part of a sheet could be bought. */
  private double cheapest(SheetsInstance instance, double amount, IntToDoubleFunction ofSheet) {
    List<Integer> bestFirst =
        Arrays.stream(instance.stocksFor(material))
            .filter(stock -> ofSheet.applyAsDouble(stock) > 0)
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    stock -> (double) instance.price(stock) / ofSheet.applyAsDouble(stock)))
            .toList();
    double price = 0;
    double left = amount;
    for (int stock : bestFirst) {
      double each = ofSheet.applyAsDouble(stock);
      double bought = Math.min(instance.stocks().get(stock).count(), Math.max(0, left) / each);
      price += bought * (double) instance.price(stock);
      left -= bought * each;
    }
    return price;
  }
}
