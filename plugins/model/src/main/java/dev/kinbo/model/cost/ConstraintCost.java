package dev.kinbo.model.cost;

import static dev.kinbo.model.term.Evaluator.GAVE_UP;

import dev.kinbo.model.store.Change;
import dev.kinbo.model.term.Evaluator;
import dev.kinbo.model.term.Form.Talent;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A constraint on one thread: how far each bucket exceeds its limit, and the penalty for that. */
final class ConstraintCost extends TermCost {
  private final Gauge gauge;
  private final long[] limits;

  /** Each bucket's value less its limit, which is negative where there is room. */
  private final long[] excesses;

  private final long[] penalties;

  /** One weight for each bucket, or with the mask 0 one for all; and what a unit costs at each. */
  private final long[] weights;

  private final double[] rates;
  private final int weightMask;

  /** If the term adds up over the items, and alike in every part, what each item adds. */
  private final long @Nullable [] loads;

  /**
   * Whether {@link #addOverloads} gives the very change in cost. Other forms only seem to add up.
   */
  final boolean overloadsAreExact;

  private long violation;
  private long penalty;

  ConstraintCost(NamedTerm term, Evaluator evaluator, Gauge gauge, long @Nullable [] loads) {
    super(term, evaluator);
    this.gauge = gauge;
    this.loads = loads;
    overloadsAreExact = loads != null && term.form().can(Talent.SUMS);
    limits = IntStream.range(0, buckets).mapToLong(term::limitOf).toArray();
    excesses = new long[buckets];
    penalties = new long[buckets];
    weights = new long[evaluator.store().domain().interchangeable() ? 1 : buckets];
    weightMask = weights.length == 1 ? 0 : -1;
    rates = new double[weights.length];
    Arrays.fill(weights, Gauge.FIRST_WEIGHT);
    Arrays.fill(rates, gauge.rate(Gauge.FIRST_WEIGHT));
  }

  @Override
  long total() {
    return violation;
  }

  @Override
  long cost() {
    return penalty;
  }

  /** What a unit of violation costs in a bucket. */
  double rate(int bucket) {
    return rates[bucket & weightMask];
  }

  long penaltyAt(int bucket, long value) {
    return gauge.penalty(rate(bucket), value - limits[bucket]);
  }

  @Override
  long costOf(long[] values) {
    return IntStream.range(0, buckets).mapToLong(each -> penaltyAt(each, values[each])).sum();
  }

  @Override
  void set(int bucket, long value) {
    violation = Math.addExact(violation, violationChange(bucket, value));
    excesses[bucket] = value - limits[bucket];
    reprice(bucket);
  }

  private long violationChange(int bucket, long value) {
    return Math.max(0, value - limits[bucket]) - Math.max(0, excesses[bucket]);
  }

  private void reprice(int bucket) {
    penalty -= penalties[bucket];
    penalties[bucket] = gauge.penalty(rate(bucket), excesses[bucket]);
    penalty += penalties[bucket];
  }

  @Override
  long price(Change change, boolean complete, long cutoff) {
    if (waits(complete)) {
      totalChange = -violation;
      return -penalty;
    }
    long cost = 0;
    totalChange = 0;
    for (int index = 0; index < evaluator.touched(change); index++) {
      int bucket = evaluator.bucket(change, index);
      long value =
          evaluator.valueAfter(change, index, givesUp ? ceiling(change, bucket, cutoff) : GAVE_UP);
      if (givesUp && value == GAVE_UP) {
        return GAVE_UP;
      }
      totalChange += violationChange(bucket, term.checked(value));
      cost += penaltyAt(bucket, value) - penalties[bucket];
    }
    return cost;
  }

  /** The value of one bucket that reaches the cutoff even if the other touched ones are mended. */
  private long ceiling(Change change, int bucket, long cutoff) {
    double room = (double) cutoff;
    for (int index = 0; index < evaluator.touched(change); index++) {
      room += (double) penalties[evaluator.bucket(change, index)];
    }
    return roundedUp(gauge.excessFor(rate(bucket), room) + (double) Math.max(0, limits[bucket]));
  }

  @Override
  void addBounds(int[] parts, long[] values, int count, long[] bounds) {
    for (int index = 0; index < count; index++) {
      int bucket = evaluator.bucketOf(parts[index]);
      bounds[index] += penaltyAt(bucket, values[index]) - penalties[bucket];
    }
  }

  /** Takes from each bound the most that the penalty could fall in these parts. */
  void subtractPenalties(int[] parts, int count, long[] bounds) {
    for (int index = 0; index < count; index++) {
      bounds[index] -= penalties[evaluator.bucketOf(parts[index])];
    }
  }

  /** Adds the rise in penalty from an item's load in each part, or says that it has no loads. */
  boolean addOverloads(int item, int[] parts, int count, long[] rises) {
    if (loads == null) {
      return false;
    }
    double rate = rates[0];
    long load = loads[item];
    for (int index = 0; index < count; index++) {
      int part = parts[index];
      rises[index] += gauge.penalty(rate, excesses[part] + load) - penalties[part];
    }
    return true;
  }

  /** The whole violation, in the units that all constraints share. */
  long sharedViolation() {
    return gauge.shared(violation);
  }

  int weights() {
    return weights.length;
  }

  long weight(int index) {
    return weights[index];
  }

  /** The violation that a weight is for, in the units that all constraints share. */
  long violation(int index) {
    return weightMask == 0 ? sharedViolation() : gauge.shared(Math.max(0, excesses[index]));
  }

  void setWeight(int index, long weight) {
    weights[index] = weight;
    rates[index] = gauge.rate(weight);
    int end = weightMask == 0 ? buckets : index + 1;
    for (int bucket = index; violation > 0 && bucket < end; bucket++) {
      reprice(bucket);
    }
  }
}
