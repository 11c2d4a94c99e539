package dev.kinbo.model.cost;

import dev.kinbo.model.store.Change;
import dev.kinbo.model.store.Store;
import dev.kinbo.model.store.Subset;
import dev.kinbo.model.term.Evaluator;
import dev.kinbo.model.term.Form.Talent;
import java.util.Arrays;

/** One term on one thread: what its buckets add to the state's cost. */
abstract sealed class TermCost permits ObjectiveCost, ConstraintCost {
  final NamedTerm term;
  final Evaluator evaluator;
  final boolean perPart;
  final int buckets;
  final boolean givesUp;
  private final boolean needsAllItems;

  /** The value at which bucket 0 costs nothing: a constraint's limit, and 0 for an objective. */
  private final long freeValue;

  /** By how much the change last priced would change {@link #total}. */
  long totalChange;

  TermCost(NamedTerm term, Evaluator evaluator) {
    this.term = term;
    this.evaluator = evaluator;
    perPart = term.form().perPart();
    buckets = evaluator.buckets();
    freeValue = term.limitOf(0);
    givesUp = term.form().can(Talent.GIVES_UP) && term.sign() > 0;
    needsAllItems = term.form().needsAllItems(evaluator.store().domain().shape());
  }

  /** An objective's value, or a constraint's violation. */
  abstract long total();

  abstract long cost();

  /** Takes note of a bucket's new value. */
  abstract void set(int bucket, long value);

  /**
   * The change in cost, or {@link Evaluator#GAVE_UP} once it is sure to be at least the cutoff.
   *
   * @param complete whether the change leaves out only optional items
   */
  abstract long price(Change change, boolean complete, long cutoff);

  /** Adds to each bound the least that giving these parts these values could change the cost by. */
  abstract void addBounds(int[] parts, long[] values, int count, long[] bounds);

  /** The cost if the buckets had these values. */
  abstract long costOf(long[] values);

  /** Whether the term has no value until the missing items are back, and so costs nothing. */
  final boolean waits(boolean complete) {
    return needsAllItems && !complete;
  }

  void refresh(Subset changedParts, boolean complete) {
    if (!perPart) {
      set(0, waits(complete) ? freeValue : term.checked(evaluator.value(0)));
      return;
    }
    for (int rank = 0; rank < changedParts.size(); rank++) {
      int part = changedParts.get(rank);
      set(part, term.checked(evaluator.value(part)));
    }
  }

  /**
   * A ceiling for an evaluator, with a margin for rounding. Beyond a long's range, there is none.
   */
  static long roundedUp(double ceiling) {
    return (long) (ceiling * (1 + 1e-12) + 1);
  }

  /** Finds the cost from scratch, and throws if the evaluator disagrees with a value. */
  final long recomputeCost(boolean complete) {
    if (waits(complete)) {
      return 0;
    }
    long[] values = new long[buckets];
    Arrays.setAll(values, this::auditedValue);
    return costOf(values);
  }

  private long auditedValue(int bucket) {
    Store store = evaluator.store();
    long expected = term.checked(term.valueOf(store.domain(), store, bucket));
    long fast = evaluator.audit(bucket, expected);
    if (fast != expected) {
      String where =
          perPart ? " for the items " + Arrays.toString(store.part(bucket).toArray()) : "";
      throw new TermException(
          term.name(),
          "is %d in its fast form but %d from scratch%s".formatted(fast, expected, where));
    }
    return expected;
  }
}
