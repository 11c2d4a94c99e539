package dev.kinbo.model;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.api.InputException;
import dev.kinbo.model.cost.Form;
import dev.kinbo.model.cost.NamedTerm;
import dev.kinbo.model.cost.NamedTerm.Role;
import dev.kinbo.model.cost.Pricing;
import dev.kinbo.model.cost.WholePart;
import dev.kinbo.model.cost.WholeSolution;
import dev.kinbo.model.form.Items;
import dev.kinbo.model.form.Table;
import dev.kinbo.model.store.Dimensions;
import dev.kinbo.model.store.Shape;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is decided, and what it costs. Kinbo supplies the state, the moves and the search.
 *
 * <pre>{@code
 * Model.sequences(customers)
 *     .near(deliveries::distance)
 *     .minimize("distance", route -> deliveries.lengthOf(route))
 *     .atMost("load", route -> deliveries.loadOf(route), capacity);
 * }</pre>
 *
 * <p>Items, lists, groups and positions are numbered from 0. A model is immutable: each method
 * gives a new one.
 */
public final class Model {
  private static final int MOST_DECIMALS = 18;

  // Each is set only on a fresh copy, by the method that makes it.
  Dimensions dimensions;
  List<NamedTerm> terms = List.of();
  IntToLongFunction prices = item -> Pricing.MANDATORY;
  IntUnaryOperator pins = item -> NONE;
  @Nullable Table nearness;
  List<String> names = List.of();
  int decimals;

  /** Whether leaving an item out can cost or earn anything. */
  boolean priced;

  /** Whether there are as many lists as are needed. */
  boolean unlimited;

  private Model(Shape shape, int items, int parts) {
    check(
        items >= 1 && items < Dimensions.MASK,
        "a model has from 1 to " + (Dimensions.MASK - 1) + " items, not " + items);
    check(
        parts >= 1 && parts < Dimensions.MASK,
        "a model has from 1 to " + (Dimensions.MASK - 1) + " groups or lists, not " + parts);
    dimensions = new Dimensions(shape, items, parts, false);
  }

  private Model(Model other) {
    dimensions = other.dimensions;
    terms = other.terms;
    prices = other.prices;
    pins = other.pins;
    nearness = other.nearness;
    names = other.names;
    decimals = other.decimals;
    priced = other.priced;
    unlimited = other.unlimited;
  }

  // Shapes

  /** Decides an order of the items. */
  public static Model order(int items) {
    return new Model(Shape.ORDER, items, 1);
  }

  /** Decides one of so many groups for each item. */
  public static Model groups(int items, int groups) {
    return new Model(Shape.GROUPS, items, groups);
  }

  /** Decides which of so many lists each item is in, and in what order. A list may stay empty. */
  public static Model sequences(int items, int lists) {
    return new Model(Shape.SEQUENCES, items, lists);
  }

  /** Decides as many lists as are needed, all alike. */
  public static Model sequences(int items) {
    return sequences(items, items).interchangeable().changed(copy -> copy.unlimited = true);
  }

  // Terms. The objectives add up, and the first one says which way is better.

  /** Adds an objective to make small, as a function of one list or group. */
  public Model minimize(String name, ToLongFunction<Items> whole) {
    return minimize(name, Term.whole(whole));
  }

  /** Adds an objective to make small. A soft constraint is such a term, times its weight. */
  public Model minimize(String name, Term term) {
    return with(name, Role.MINIMIZE, term, part -> 0);
  }

  /** Adds an objective to make large, as a function of one list or group. */
  public Model maximize(String name, ToLongFunction<Items> whole) {
    return maximize(name, Term.whole(whole));
  }

  /** Adds an objective to make large. */
  public Model maximize(String name, Term term) {
    return with(name, Role.MAXIMIZE, term, part -> 0);
  }

  /** Adds a hard constraint, as a function that says by how much one list or group breaks it. */
  public Model require(String name, ToLongFunction<Items> violation) {
    return require(name, Term.whole(violation));
  }

  /**
   * Adds a hard constraint, whose term says by how much it is broken: 0 if it is met, and never
   * less.
   */
  public Model require(String name, Term violation) {
    return with(name, Role.REQUIRE, violation, part -> 0);
  }

  /** Adds the hard constraint that a function of each list or group is at most a limit. */
  public Model atMost(String name, ToLongFunction<Items> whole, long limit) {
    return atMost(name, Term.whole(whole), limit);
  }

  /** Adds the hard constraint that a term is at most a limit in each list or group. */
  public Model atMost(String name, Term term, long limit) {
    return atMost(name, term, part -> limit);
  }

  /** The same, with a limit for each list or group. */
  public Model atMost(String name, Term term, IntToLongFunction limitOfPart) {
    return with(name, Role.AT_MOST, term, limitOfPart);
  }

  // Items

  /**
   * Says how far apart two items are, in any unit. Moves then bring together only items that are
   * near each other, which large instances need.
   */
  public Model near(Table distance) {
    return changed(copy -> copy.nearness = distance);
  }

  /** Lets every item be left out, at a price that counts against the objective. */
  public Model optional(IntToLongFunction price) {
    return optional(item -> true, price);
  }

  /** Lets these items be left out, at a price that counts against the objective. */
  public Model optional(IntPredicate items, IntToLongFunction price) {
    check(
        dimensions.shape() != Shape.ORDER,
        "an order holds every item. For optional ones, use Model.sequences(items, 1)");
    long[] all =
        IntStream.range(0, dimensions.items())
            .mapToLong(
                item -> items.test(item) ? price.applyAsLong(item) : prices.applyAsLong(item))
            .toArray();
    return changed(
        copy -> {
          copy.prices = item -> all[item];
          copy.priced = Arrays.stream(all).anyMatch(each -> each != Pricing.MANDATORY && each != 0);
        });
  }

  /** Fixes an item's position in an order, or else its group or list. It is never left out. */
  public Model pin(int item, int place) {
    check(item >= 0 && item < dimensions.items(), "there is no item " + item + " to pin");
    check(place >= 0, "the item " + item + " cannot be pinned to " + place);
    return pin(each -> each == item ? place : NONE);
  }

  /**
   * Pins many items at once: each to the place that this gives, unless that is {@link Items#NONE}.
   */
  public Model pin(IntUnaryOperator placeOfItem) {
    int[] places = new int[dimensions.items()];
    Arrays.setAll(
        places,
        item ->
            placeOfItem.applyAsInt(item) == NONE
                ? pins.applyAsInt(item)
                : placeOfItem.applyAsInt(item));
    BitSet taken = new BitSet();
    for (int item = 0; item < places.length; item++) {
      int place = places[item];
      if (place != NONE) {
        check(
            place >= 0 && place < dimensions.places(),
            "the item " + item + " cannot be pinned to " + place);
        check(
            dimensions.shape() != Shape.ORDER || !taken.get(place),
            "two items are pinned to the position " + place);
        taken.set(place);
      }
    }
    return changed(copy -> copy.pins = item -> places[item]);
  }

  /** Gives the items distinct names for results. Without them they are counted from 1. */
  public Model names(List<String> itemNames) {
    check(
        itemNames.size() == dimensions.items(),
        "there are " + itemNames.size() + " names for " + dimensions.items() + " items");
    Set<String> seen = new HashSet<>();
    for (String name : itemNames) {
      if (!seen.add(name)) {
        throw new InputException("Two items are named '" + name + "'. Rename one.");
      }
    }
    return changed(copy -> copy.names = List.copyOf(itemNames));
  }

  // The rest

  /**
   * Promises that the lists or groups are all alike, so that the search need not try each empty
   * one.
   */
  public Model interchangeable() {
    return changed(
        copy ->
            copy.dimensions =
                new Dimensions(dimensions.shape(), dimensions.items(), dimensions.parts(), true));
  }

  /** Says that every term counts in tenths (1), hundredths (2) and so on. */
  public Model decimals(int count) {
    check(
        count >= 0 && count <= MOST_DECIMALS,
        "a model has from 0 to " + MOST_DECIMALS + " decimals, not " + count);
    return changed(copy -> copy.decimals = count);
  }

  private Model with(String name, Role role, Term term, IntToLongFunction limit) {
    String subject = "the term '" + name + "' ";
    check(terms.stream().noneMatch(each -> each.name().equals(name)), subject + "is there twice");
    check(
        term.form.suits(dimensions.shape()),
        subject
            + (dimensions.shape() == Shape.GROUPS
                ? "is for lists. In groups, use runningGroup, sum or pairs"
                : "is for groups. In lists, use running"));
    check(
        term.form.perPart() || term.form == term.reference || dimensions.shape() == Shape.ORDER,
        subject + "has no value for each part to check");
    NamedTerm named =
        new NamedTerm(
            name, role, inShape(term.form), inShape(term.reference), term.greatest, limit);
    check(
        !term.greatest || !named.isConstraint(),
        subject + "must hold in every part, so leave out greatest()");
    return changed(copy -> copy.terms = Stream.concat(terms.stream(), Stream.of(named)).toList());
  }

  /** A function of an order may be a decoder, which relies on being given every item. */
  private Form inShape(Form form) {
    return dimensions.shape() == Shape.ORDER && form instanceof WholePart whole
        ? new WholeSolution(order -> whole.function().applyAsLong(order.part(0)))
        : form;
  }

  /** What it costs to leave an item out, or {@link Pricing#MANDATORY}. */
  long priceOf(int item) {
    return pins.applyAsInt(item) == NONE ? prices.applyAsLong(item) : Pricing.MANDATORY;
  }

  /** An item as results show it: its name, or its number from 1. */
  Object labelOf(int item) {
    return names.isEmpty() ? (Object) (item + 1) : names.get(item);
  }

  /** What results call one part. */
  String partWord() {
    return dimensions.shape() == Shape.GROUPS ? "group" : "sequence";
  }

  private Model changed(Consumer<Model> change) {
    Model copy = new Model(this);
    change.accept(copy);
    return copy;
  }

  private static void check(boolean holds, String mistake) {
    if (!holds) {
      throw new IllegalArgumentException(mistake);
    }
  }
}
