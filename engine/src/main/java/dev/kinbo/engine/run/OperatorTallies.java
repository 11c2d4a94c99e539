package dev.kinbo.engine.run;

import dev.kinbo.api.search.Operator;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One thread's tallies. A kick only pays through the descent after it, so an operator that is no
 * neighborhood gains whatever the best solution gains in the rest of its iteration.
 */
final class OperatorTallies {
  private final Map<Operator<?>, Tally> tallies =
      Collections.synchronizedMap(new LinkedHashMap<>());
  private final IterationCounter counter;

  /** The operator that ran last in this iteration, and the destroy before it if it is a repair. */
  private @Nullable Tally latest;

  private @Nullable Tally partner;

  OperatorTallies(IterationCounter counter) {
    this.counter = counter;
  }

  Tally of(Operator<?> operator) {
    return tallies.computeIfAbsent(operator, unused -> new Tally());
  }

  boolean isBound(Operator<?> operator) {
    Tally tally = tallies.get(operator);
    return tally != null && tally.bound;
  }

  /** In the order of first use. */
  Map<Operator<?>, Tally> all() {
    synchronized (tallies) {
      return new LinkedHashMap<>(tallies);
    }
  }

  void endIteration() {
    latest = null;
  }

  void credit(double gain) {
    if (latest != null) {
      latest.gain += gain;
      if (partner != null) {
        partner.gain += gain;
      }
    }
  }

  Tally bind(Operator<?> operator) {
    Tally tally = of(operator);
    tally.bound = true;
    return tally;
  }

  /** Counts a run, and returns the thread's work so far, for {@link #endRun}. */
  long beginRun(Tally tally, boolean isRepair) {
    if (!isRepair) {
      partner = null;
    } else if (!tally.equals(latest)) {
      partner = latest;
    }
    latest = tally;
    tally.uses++;
    return counter.work();
  }

  void endRun(Tally tally, long workBefore) {
    tally.otherWork += 1 + counter.work() - workBefore;
  }
}
