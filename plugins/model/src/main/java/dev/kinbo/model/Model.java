package dev.kinbo.model;

import static dev.kinbo.model.domain.Domain.MANDATORY;
import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.api.InputException;
import dev.kinbo.api.problem.Objective;
import dev.kinbo.model.cost.NamedTerm;
import dev.kinbo.model.cost.NamedTerm.Role;
import dev.kinbo.model.domain.Domain;
import dev.kinbo.model.domain.Domain.PartKind;
import dev.kinbo.model.domain.Shape;
import dev.kinbo.model.form.Items;
import dev.kinbo.model.form.Table;
import dev.kinbo.model.groups.Groups;
import dev.kinbo.model.order.Order;
import dev.kinbo.model.sequences.Sequences;
import dev.kinbo.model.store.Packed;
import dev.kinbo.model.term.Form;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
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

  /** Makes a thread's state, whose class goes with the shape. */
  final Function<ModelSpace, ModelState> states;

  // Each is set only on a fresh copy, by the method that makes it.
  Domain domain;
  List<NamedTerm> terms = List.of();
  @Nullable Table nearness;
  private int decimals;

  /** Whether leaving an item out can cost or earn anything. */
  private boolean priced;

  private Model(
      Shape shape, int items, int parts, PartKind kind, Function<ModelSpace, ModelState> states) {
    check(
        items >= 1 && items < Packed.MASK,
        "a model has from 1 to " + (Packed.MASK - 1) + " items, not " + items);
    check(
        parts >= 1 && parts < Packed.MASK,
        "a model has from 1 to " + (Packed.MASK - 1) + " groups or lists, not " + parts);
    domain = new Domain(shape, items, parts, kind);
    this.states = states;
  }

  private Model(Model other) {
    domain = other.domain;
    terms = other.terms;
    states = other.states;
    nearness = other.nearness;
    decimals = other.decimals;
    priced = other.priced;
  }

  // Shapes

  /** Decides an order of the items. */
  public static Model order(int items) {
    return new Model(new Order(), items, 1, PartKind.DISTINCT, OrderState::new);
  }

  /** Decides one of so many groups for each item. */
  public static Model groups(int items, int groups) {
    return new Model(new Groups(), items, groups, PartKind.DISTINCT, GroupState::new);
  }

  /** Decides which of so many lists each item is in, and in what order. A list may stay empty. */
  public static Model sequences(int items, int lists) {
    return new Model(new Sequences(), items, lists, PartKind.DISTINCT, SequenceState::new);
  }

  /** Decides as many lists as are needed, all alike. */
  public static Model sequences(int items) {
    return new Model(new Sequences(), items, items, PartKind.UNLIMITED, SequenceState::new);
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
        !domain.shape().placesArePositions(),
        "an order holds every item. For optional ones, use Model.sequences(items, 1)");
    long[] all =
        IntStream.range(0, domain.items())
            .mapToLong(
                item ->
                    items.test(item) ? price.applyAsLong(item) : domain.prices().applyAsLong(item))
            .toArray();
    return changed(
        copy -> {
          copy.domain = domain.withPrices(all);
          copy.priced = Arrays.stream(all).anyMatch(each -> each != MANDATORY && each != 0);
        });
  }

  /** Fixes an item's position in an order, or else its group or list. It is never left out. */
  public Model pin(int item, int place) {
    check(item >= 0 && item < domain.items(), "there is no item " + item + " to pin");
    check(place >= 0, "the item " + item + " cannot be pinned to " + place);
    return pin(each -> each == item ? place : NONE);
  }

  /**
   * Pins many items at once: each to the place that this gives, unless that is {@link Items#NONE}.
   */
  public Model pin(IntUnaryOperator placeOfItem) {
    int[] places = new int[domain.items()];
    Arrays.setAll(
        places,
        item ->
            placeOfItem.applyAsInt(item) == NONE
                ? domain.pinOf(item)
                : placeOfItem.applyAsInt(item));
    BitSet taken = new BitSet();
    for (int item = 0; item < places.length; item++) {
      int place = places[item];
      if (place != NONE) {
        check(
            place >= 0 && place < domain.places(),
            "the item " + item + " cannot be pinned to " + place);
        check(
            !domain.shape().placesArePositions() || !taken.get(place),
            "two items are pinned to the position " + place);
        taken.set(place);
      }
    }
    return changed(copy -> copy.domain = domain.withPins(places));
  }

  /** Gives the items distinct names for results. Without them they are counted from 1. */
  public Model names(List<String> itemNames) {
    check(
        itemNames.size() == domain.items(),
        "there are " + itemNames.size() + " names for " + domain.items() + " items");
    Set<String> seen = new HashSet<>();
    for (String name : itemNames) {
      if (!seen.add(name)) {
        throw new InputException("Two items are named '" + name + "'. Rename one.");
      }
    }
    return changed(copy -> copy.domain = domain.withNames(itemNames));
  }

  // The rest

  /**
   * Promises that the lists or groups are all alike, so that the search need not try each empty
   * one.
   */
  public Model interchangeable() {
    return changed(copy -> copy.domain = domain.withPartsAlike());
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
        term.form.perPart() || term.form == term.reference || domain.shape().placesArePositions(),
        subject + "has no value for each part to check");
    NamedTerm named =
        new NamedTerm(
            name,
            role,
            inShape(term.form, subject),
            inShape(term.reference, subject),
            term.greatest,
            limit);
    check(
        !term.greatest || !named.isConstraint(),
        subject + "must hold in every part, so leave out greatest()");
    return changed(copy -> copy.terms = Stream.concat(terms.stream(), Stream.of(named)).toList());
  }

  private Form inShape(Form form, String subject) {
    String mistake =
        domain.shape().hasLists()
            ? "is for groups. In lists, use running"
            : "is for lists. In groups, use runningGroup, sum or pairs";
    return form.in(domain.shape())
        .orElseThrow(() -> new IllegalArgumentException(subject + mistake));
  }

  /** A lone objective gives its name to the whole. */
  Objective objective() {
    List<NamedTerm> aims = terms.stream().filter(term -> !term.isConstraint()).toList();
    boolean maximized = !aims.isEmpty() && aims.get(0).role() == Role.MAXIMIZE;
    String name = aims.size() == 1 && !priced ? aims.get(0).name() : maximized ? "value" : "cost";
    return new Objective(name, maximized, decimals);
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
