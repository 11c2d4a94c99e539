package dev.kinbo.model.cost;

import static dev.kinbo.model.term.Evaluator.GAVE_UP;

import dev.kinbo.model.store.Change;
import dev.kinbo.model.store.Subset;
import dev.kinbo.model.term.Evaluator;
import java.util.Arrays;

/** An objective on one thread: the sum of its buckets, or the greatest of them. */
final class ObjectiveCost extends TermCost {
  /** With the greatest bucket counting, the sum guides too, as if over at most so many buckets. */
  static final int MOST_GUIDING_BUCKETS = 16;

  private final long[] values;

  /** What a unit in any bucket adds to the cost. */
  private final long weight;

  /** What a unit in the greatest bucket adds besides, or 0 if the buckets add up. */
  private final long greatestWeight;

  private long sum;
  private int greatestBucket;

  ObjectiveCost(NamedTerm term, Evaluator evaluator, long scale) {
    super(term, evaluator);
    int sign = term.sign();
    values = new long[buckets];
    // The greatest bucket alone would leave a search blind to every move among the others.
    boolean greatest = term.greatest() && buckets > 1;
    greatestWeight = greatest ? sign * scale : 0;
    weight = sign * scale / (greatest ? Math.min(MOST_GUIDING_BUCKETS, buckets) : 1);
  }

  @Override
  long total() {
    return greatestWeight == 0 ? sum : values[greatestBucket];
  }

  @Override
  long cost() {
    return weighted(sum, total());
  }

  private long weighted(long ofAll, long ofGreatest) {
    return Math.addExact(
        Math.multiplyExact(weight, ofAll), Math.multiplyExact(greatestWeight, ofGreatest));
  }

  @Override
  long costOf(long[] given) {
    return weighted(Arrays.stream(given).sum(), Arrays.stream(given).max().orElseThrow());
  }

  @Override
  void set(int bucket, long value) {
    sum = Math.addExact(sum, value - values[bucket]);
    values[bucket] = value;
  }

  @Override
  void refresh(Subset changedParts, boolean complete) {
    super.refresh(changedParts, complete);
    for (int bucket = 0; greatestWeight != 0 && bucket < buckets; bucket++) {
      greatestBucket = values[bucket] > values[greatestBucket] ? bucket : greatestBucket;
    }
  }

  @Override
  long price(Change change, boolean complete, long cutoff) {
    if (waits(complete)) {
      totalChange = -total();
      return -cost();
    }
    long ceiling = givesUp ? ceiling(change, cutoff) : GAVE_UP;
    long sumChange = 0;
    long greatest = Long.MIN_VALUE;
    for (int index = 0; index < evaluator.touched(change); index++) {
      long value = evaluator.valueAfter(change, index, ceiling);
      if (givesUp && value == GAVE_UP) {
        return GAVE_UP;
      }
      sumChange += term.checked(value) - values[evaluator.bucket(change, index)];
      greatest = Math.max(greatest, value);
    }
    if (greatestWeight == 0) {
      totalChange = sumChange;
      return Math.multiplyExact(weight, sumChange);
    }
    totalChange = Math.max(greatest, greatestUntouched(change)) - total();
    return weighted(sumChange, totalChange);
  }

  /** The value of one bucket that reaches the cutoff even if the other touched ones fall to 0. */
  private long ceiling(Change change, long cutoff) {
    double room = (double) cutoff + (double) greatestWeight * (double) total();
    for (int index = 0; index < evaluator.touched(change); index++) {
      room += (double) weight * (double) values[evaluator.bucket(change, index)];
    }
    return roundedUp(Math.max(0, room) / (double) (weight + greatestWeight));
  }

  private long greatestUntouched(Change change) {
    if (!touches(change, greatestBucket)) {
      return values[greatestBucket];
    }
    long greatest = Long.MIN_VALUE;
    for (int bucket = 0; bucket < buckets; bucket++) {
      if (values[bucket] > greatest && !touches(change, bucket)) {
        greatest = values[bucket];
      }
    }
    return greatest;
  }

  private boolean touches(Change change, int bucket) {
    for (int index = 0; index < evaluator.touched(change); index++) {
      if (evaluator.bucket(change, index) == bucket) {
        return true;
      }
    }
    return false;
  }

  /** A maximized greatest bucket could rise by more than the buckets touched can tell. */
  boolean isBoundedByBuckets() {
    return greatestWeight >= 0;
  }

  @Override
  void addBounds(int[] parts, long[] given, int count, long[] bounds) {
    for (int index = 0; index < count; index++) {
      bounds[index] += weight * (given[index] - values[evaluator.bucketOf(parts[index])]);
    }
    for (int index = 0; greatestWeight != 0 && index < count; index++) {
      long rise = given[index] - total();
      bounds[index] += greatestWeight * (parts[index] == greatestBucket ? rise : Math.max(0, rise));
    }
  }
}
