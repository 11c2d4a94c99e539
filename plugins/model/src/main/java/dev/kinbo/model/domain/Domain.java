package dev.kinbo.model.domain;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.model.form.Arrangement;
import dev.kinbo.model.form.Items;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A model without its terms: what there is to decide, and what each item may be. Immutable.
 *
 * @param kind how the parts relate
 * @param pins each item's fixed place, or {@link Items#NONE}
 * @param prices what it costs to leave out each item that is not pinned, or {@link #MANDATORY}
 * @param names the items' names, or none
 */
public record Domain(
    Shape shape,
    int items,
    int parts,
    PartKind kind,
    IntUnaryOperator pins,
    IntToLongFunction prices,
    List<String> names) {
  /** Whether the numbers of the parts mean anything. */
  public enum PartKind {
    DISTINCT,
    ALIKE,
    /** Alike, and as many as are needed. */
    UNLIMITED
  }

  /** The price of an item that may not be left out. */
  public static final long MANDATORY = Long.MIN_VALUE;

  public Domain(Shape shape, int items, int parts, PartKind kind) {
    this(shape, items, parts, kind, item -> NONE, item -> MANDATORY, List.of());
  }

  public Domain withPartsAlike() {
    return unlimited()
        ? this
        : new Domain(shape, items, parts, PartKind.ALIKE, pins, prices, names);
  }

  public Domain withPins(int[] places) {
    return new Domain(shape, items, parts, kind, item -> places[item], prices, names);
  }

  public Domain withPrices(long[] all) {
    return new Domain(shape, items, parts, kind, pins, item -> all[item], names);
  }

  public Domain withNames(List<String> all) {
    return new Domain(shape, items, parts, kind, pins, prices, List.copyOf(all));
  }

  public boolean interchangeable() {
    return kind != PartKind.DISTINCT;
  }

  public boolean unlimited() {
    return kind == PartKind.UNLIMITED;
  }

  /** How many places an item can have. */
  public int places() {
    return shape.placesArePositions() ? items : parts;
  }

  /** An item's position in an order, and otherwise its part; or {@link Items#NONE}. */
  public int placeOf(int item, Arrangement solution) {
    int part = solution.partOf(item);
    return part != NONE && shape.placesArePositions() ? solution.positionOf(item) : part;
  }

  public int pinOf(int item) {
    return pins.applyAsInt(item);
  }

  /** What it costs to leave an item out, or {@link #MANDATORY}. */
  public long priceOf(int item) {
    return pinOf(item) == NONE ? prices.applyAsLong(item) : MANDATORY;
  }

  public boolean isOptional(int item) {
    return priceOf(item) != MANDATORY;
  }

  /** The prices of the optional items. */
  public LongStream optionalPrices() {
    return IntStream.range(0, items).filter(this::isOptional).mapToLong(prices);
  }

  public int[] leftOutOf(Arrangement solution) {
    return IntStream.range(0, items).filter(item -> solution.partOf(item) == NONE).toArray();
  }

  /** An item as results show it: its name, or its number from 1. */
  public Object labelOf(int item) {
    return names.isEmpty() ? (Object) (item + 1) : names.get(item);
  }

  public List<Object> labelsOf(int[] some) {
    return Arrays.stream(some).mapToObj(this::labelOf).toList();
  }
}
