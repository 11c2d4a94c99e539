package dev.kinbo.model.cost;

import static dev.kinbo.model.cost.Evaluator.GAVE_UP;

import dev.kinbo.model.store.Change;
import dev.kinbo.model.store.Dimensions;
import dev.kinbo.model.store.Store;
import dev.kinbo.model.store.Subset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One term on one thread: what each part counts, and what that adds to the state's cost. */
final class TermCost {
  /** With the greatest part counting, the sum guides too, as if over at most so many parts. */
  private static final int MOST_GUIDING_PARTS = 16;

  final NamedTerm term;
  final Evaluator evaluator;
  final boolean constraint;
  private final boolean perPart;
  private final boolean needsAllItems;
  private final boolean givesUp;
  private final long[] counts;
  private final long[] limits;

  /** As in {@link Pricing#loads}, and how much more each part can take. */
  private final long @Nullable [] loads;

  private final long[] room;

  /**
   * Whether {@link #addOverloads} gives the very change in cost. Other forms only seem to add up.
   */
  final boolean overloadsAreExact;

  /** What a unit adds to the cost: one weight for each part, or with the mask 0 one for all. */
  private final long[] weights;

  private final int weightMask;

  /** What a unit of the greatest part adds besides, or 0 if the parts add up. */
  private final long greatestWeight;

  private long sum;
  private long weightedSum;
  private int greatestPart;

  /** By how much the change last priced would change {@link #total}. */
  long totalChange;

  /** The weight is the cost of a unit: a constraint's first one, or an objective's for good. */
  TermCost(NamedTerm term, Evaluator evaluator, long weight, long @Nullable [] loads) {
    this.loads = loads;
    overloadsAreExact =
        loads != null
            && term.form() instanceof Sum
            && Arrays.stream(loads).allMatch(load -> load >= 0);
    this.term = term;
    this.evaluator = evaluator;
    Dimensions dimensions = evaluator.store.dimensions();
    constraint = term.isConstraint();
    perPart = term.form().perPart();
    needsAllItems = evaluator.needsAllItems();
    givesUp = evaluator.givesUp() && weight > 0;
    counts = new long[perPart ? dimensions.parts() : 1];
    limits = new long[counts.length];
    Arrays.setAll(limits, term::limitOf);
    room = new long[counts.length];
    weights = new long[constraint && !dimensions.interchangeable() ? counts.length : 1];
    weightMask = weights.length == 1 ? 0 : -1;
    // The greatest part alone would leave a search blind to every move among the others.
    boolean greatest = term.greatest() && counts.length > 1;
    greatestWeight = greatest ? weight : 0;
    Arrays.fill(weights, greatest ? weight / Math.min(MOST_GUIDING_PARTS, counts.length) : weight);
  }

  /** The term's value, or a constraint's violation. */
  long total() {
    return greatestWeight == 0 ? sum : counts[greatestPart];
  }

  long cost() {
    return Math.addExact(weightedSum, Math.multiplyExact(greatestWeight, total()));
  }

  void refresh(Subset changedParts, boolean complete) {
    if (!perPart) {
      set(0, complete || !needsAllItems ? term.countOf(evaluator.value(0), limits[0]) : 0);
      return;
    }
    for (int rank = 0; rank < changedParts.size(); rank++) {
      int part = changedParts.get(rank);
      long value = evaluator.value(part);
      set(part, term.countOf(value, limits[part]));
      room[part] = Math.max(0, limits[part] - value);
    }
    for (int part = 0; greatestWeight != 0 && part < counts.length; part++) {
      greatestPart = counts[part] > counts[greatestPart] ? part : greatestPart;
    }
  }

  private void set(int part, long count) {
    long change = count - counts[part];
    counts[part] = count;
    sum = Math.addExact(sum, change);
    weightedSum =
        Math.addExact(weightedSum, Math.multiplyExact(weights[part & weightMask], change));
  }

  /**
   * The change in cost, or {@link Evaluator#GAVE_UP} once it is sure to be at least the cutoff.
   *
   * @param complete whether the change leaves out only optional items
   */
  long price(Change change, boolean complete, long cutoff) {
    if (!perPart) {
      long count =
          complete || !needsAllItems
              ? term.countOf(evaluator.valueAfter(change, 0, GAVE_UP), limits[0])
              : 0;
      totalChange = count - counts[0];
      return Math.multiplyExact(weights[0], totalChange);
    }
    long cost = 0;
    long sumChange = 0;
    long greatest = Long.MIN_VALUE;
    for (int index = 0; index < change.touched(); index++) {
      int part = change.part(index);
      long value =
          evaluator.valueAfter(change, index, givesUp ? ceiling(change, part, cutoff) : GAVE_UP);
      if (givesUp && value == GAVE_UP) {
        return GAVE_UP;
      }
      long count = term.countOf(value, limits[part]);
      sumChange += count - counts[part];
      cost =
          Math.addExact(cost, Math.multiplyExact(weights[part & weightMask], count - counts[part]));
      greatest = Math.max(greatest, count);
    }
    if (greatestWeight == 0) {
      totalChange = sumChange;
      return cost;
    }
    totalChange = Math.max(greatest, greatestUntouched(change)) - total();
    return Math.addExact(cost, Math.multiplyExact(greatestWeight, totalChange));
  }

  /** A maximized greatest part could rise by more than the parts touched can tell. */
  boolean isBoundedByParts() {
    return greatestWeight >= 0;
  }

  /** Adds to each bound the least that giving these parts these values could change the cost by. */
  void addBounds(int[] parts, long[] values, int count, long[] bounds) {
    if (!perPart) {
      long floor = constraint ? 0 : Long.MIN_VALUE;
      for (int index = 0; index < count; index++) {
        bounds[index] += weights[0] * (Math.max(floor, values[index] - limits[0]) - counts[0]);
      }
    } else if (constraint) {
      for (int index = 0; index < count; index++) {
        int part = parts[index];
        long violation = positivePart(values[index] - limits[part]);
        bounds[index] += weights[part & weightMask] * (violation - counts[part]);
      }
    } else {
      long weight = weights[0];
      for (int index = 0; index < count; index++) {
        bounds[index] += weight * (values[index] - counts[parts[index]]);
      }
    }
    for (int index = 0; greatestWeight != 0 && index < count; index++) {
      long rise = values[index] - total();
      bounds[index] += greatestWeight * (parts[index] == greatestPart ? rise : Math.max(0, rise));
    }
  }

  /**
   * Adds the penalty for an item's load in each part, if the term has loads, and says whether it
   * has.
   */
  boolean addOverloads(int item, int[] parts, int count, long[] penalties) {
    if (loads == null) {
      return false;
    }
    long weight = weights[0];
    long load = loads[item];
    for (int index = 0; index < count; index++) {
      penalties[index] += weight * positivePart(load - room[parts[index]]);
    }
    return true;
  }

  /** What a constraint charges for a part with this value. */
  long penaltyAt(int part, long value) {
    return weights[part & weightMask] * positivePart(value - limits[part]);
  }

  /** The greater of 0 and a number, with no branch to mispredict. */
  private static long positivePart(long number) {
    return number & ~(number >> (Long.SIZE - 1));
  }

  /** Takes from each bound the most that a constraint's penalty could fall in these parts. */
  void subtractPenalties(int[] parts, int count, long[] bounds) {
    for (int index = 0; index < count; index++) {
      int part = perPart ? parts[index] : 0;
      bounds[index] -= weights[part & weightMask] * counts[part];
    }
  }

  /** The value of one part that reaches the cutoff even if the other touched parts fall to 0. */
  private long ceiling(Change change, int part, long cutoff) {
    double room = (double) cutoff + (double) greatestWeight * (double) total();
    for (int index = 0; index < change.touched(); index++) {
      room +=
          (double) weights[change.part(index) & weightMask] * (double) counts[change.part(index)];
    }
    double count = Math.max(0, room) / (double) (weights[part & weightMask] + greatestWeight);
    // The margin covers the rounding of doubles. Beyond a long's range, the cast gives GAVE_UP.
    return (long) ((count + (double) Math.max(0, limits[part])) * (1 + 1e-12) + 1);
  }

  private long greatestUntouched(Change change) {
    if (!touches(change, greatestPart)) {
      return counts[greatestPart];
    }
    long greatest = Long.MIN_VALUE;
    for (int part = 0; part < counts.length; part++) {
      if (counts[part] > greatest && !touches(change, part)) {
        greatest = counts[part];
      }
    }
    return greatest;
  }

  private static boolean touches(Change change, int part) {
    for (int index = 0; index < change.touched(); index++) {
      if (change.part(index) == part) {
        return true;
      }
    }
    return false;
  }

  /** How many weights a constraint has. */
  int weights() {
    return weights.length;
  }

  long weightOf(int part) {
    return weights[part & weightMask];
  }

  long weight(int index) {
    return weights[index];
  }

  long violation(int index) {
    return weightMask == 0 ? sum : counts[index];
  }

  void setWeight(int index, long weight) {
    weightedSum =
        Math.addExact(weightedSum, Math.multiplyExact(weight - weights[index], violation(index)));
    weights[index] = weight;
  }

  /** Finds the cost from scratch, and throws if the evaluator or the counts disagree with it. */
  long recomputeCost(boolean complete) {
    if (needsAllItems && !complete) {
      return 0;
    }
    Store store = evaluator.store;
    long cost = 0;
    long greatest = Long.MIN_VALUE;
    for (int part = 0; part < counts.length; part++) {
      long expected = term.valueOf(store.dimensions(), store, part);
      long fast = evaluator.audit(part, expected);
      if (fast != expected) {
        String where =
            perPart ? " for the items " + Arrays.toString(store.part(part).toArray()) : "";
        throw new TermException(
            term.name(),
            "is %d in its fast form but %d from scratch%s".formatted(fast, expected, where));
      }
      long count = term.countOf(expected, limits[part]);
      cost += weights[part & weightMask] * count;
      greatest = Math.max(greatest, count);
    }
    return cost + greatestWeight * greatest;
  }
}
