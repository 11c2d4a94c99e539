package dev.kinbo.model;

import dev.kinbo.model.form.Arrangement;
import dev.kinbo.model.form.Finish;
import dev.kinbo.model.form.GroupFinish;
import dev.kinbo.model.form.GroupStep;
import dev.kinbo.model.form.Items;
import dev.kinbo.model.form.Link;
import dev.kinbo.model.form.Meet;
import dev.kinbo.model.form.Pair;
import dev.kinbo.model.form.Step;
import dev.kinbo.model.form.Table;
import dev.kinbo.model.term.Form;
import dev.kinbo.model.term.Links;
import dev.kinbo.model.term.Pairs;
import dev.kinbo.model.term.Running;
import dev.kinbo.model.term.RunningGroup;
import dev.kinbo.model.term.Sum;
import dev.kinbo.model.term.TwoWay;
import dev.kinbo.model.term.WholePart;
import dev.kinbo.model.term.WholeSolution;
import java.util.Collection;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/**
 * One quantity of a model, such as a distance or a load, in one of four forms. The whole form is
 * the easiest to write, and the others make moves cheaper to price. No form needs a delta.
 * Immutable.
 *
 * <p>A term has a value for each list or group, and these add up. An empty list has the value 0,
 * and no function is asked about it. The functions are called from many threads at once, so they
 * change nothing but the {@code values} that they are given. A list or group may be priced while
 * items are missing from it, but a whole order or solution always has all that are not optional.
 */
public final class Term {
  final Form form;
  final Form reference;
  final boolean greatest;

  private Term(Form form, Form reference, boolean greatest) {
    this.form = form;
    this.reference = reference;
    this.greatest = greatest;
  }

  private Term(Form form) {
    this(form, form, false);
  }

  // The whole form

  /**
   * A function of one list or group, or of the order. A move costs a call for each part touched.
   */
  public static Term whole(ToLongFunction<Items> function) {
    return new Term(new WholePart(function));
  }

  /**
   * A function of the whole solution, for what cannot be told from one part. A move costs a call.
   */
  public static Term ofSolution(ToLongFunction<Arrangement> function) {
    return new Term(new WholeSolution(function));
  }

  // The running form

  /**
   * So many running values, such as a load and a clock, that change with each item of a list. A
   * move costs a step for each item from the first change on.
   */
  public static Term running(int values, Step step, Finish finish) {
    return new Term(new Running(width(values), step, finish, false));
  }

  /**
   * So many running values that change as items join and leave a group. A move costs a step for
   * each.
   */
  public static Term runningGroup(int values, GroupStep step, GroupFinish finish) {
    return new Term(new RunningGroup(width(values), step, finish));
  }

  /**
   * The commonest running term, ready made: the sum of an amount over the items, such as a load.
   */
  public static Term sum(IntToLongFunction amountOfItem) {
    return sum((item, part) -> amountOfItem.applyAsLong(item));
  }

  /**
   * A sum in which an item's amount depends on its list or group: {@code (item, part) -> amount}.
   */
  public static Term sum(Table amount) {
    return new Term(new Sum(amount));
  }

  // The two-way form

  /**
   * So many running values from the front of a list, as many from its back, and the value where
   * they meet. A move costs a step for each item moved, whatever the length of the list.
   */
  public static Term twoWay(int values, Step forward, Step backward, Meet meet) {
    return new Term(new TwoWay(width(values), forward, backward, meet));
  }

  /**
   * The commonest two-way term, ready made: the sum of {@code (from, to) -> cost} along a list,
   * such as a distance. The list starts from {@link Items#NONE}, which is -1, and ends there.
   */
  public static Term links(Table cost) {
    return new Term(new Links((list, from, to) -> cost.get(from, to), true));
  }

  /** Links whose cost depends on the list: {@code (list, from, to) -> cost}. */
  public static Term links(Link cost) {
    return new Term(new Links(cost, false));
  }

  // The pairs form

  /**
   * The sum, over every item a and every item b, of {@code weight(a, b)} times the distance from
   * a's place to b's. A place is a position in an order, and otherwise a group or a list.
   */
  public static Term pairs(Table weight, Table distance) {
    return new Term(
        new Pairs(
            items ->
                IntStream.range(0, items)
                    .boxed()
                    .flatMap(
                        a ->
                            IntStream.range(0, items)
                                .mapToObj(b -> new Pair(a, b, weight.get(a, b))))
                    .filter(pair -> pair.weight() != 0),
            distance));
  }

  /** The same sum over only these pairs, each counted once, as for the edges of a graph. */
  public static Term pairs(Collection<Pair> related, Table distance) {
    List<Pair> pairs = List.copyOf(related);
    return new Term(new Pairs(items -> pairs.stream(), distance));
  }

  // Refinements

  /** This term with its greatest list or group counting, as in a makespan, in place of the sum. */
  public Term greatest() {
    if (!form.perPart()) {
      throw new IllegalArgumentException(
          "greatest() needs a term with a value for each list or group");
    }
    return new Term(form, reference, true);
  }

  /**
   * Promises that a {@link #running} term's value is never negative, and never falls as a list goes
   * on, as with a total delay. A move is then given up as soon as it is too costly.
   */
  public Term neverFalls() {
    Form rising =
        form.neverFalling()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "neverFalls() is for a term made by Term.running"));
    return new Term(rising, reference, greatest);
  }

  /** This term, with a plain function of one part as the truth for the check and for --verify. */
  public Term checkedAgainst(ToLongFunction<Items> whole) {
    return new Term(form, new WholePart(whole), greatest);
  }

  private static int width(int values) {
    if (values < 0) {
      throw new IllegalArgumentException("a term cannot have " + values + " running values");
    }
    return values;
  }
}
