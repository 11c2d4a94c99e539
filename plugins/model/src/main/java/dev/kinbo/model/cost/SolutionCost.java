package dev.kinbo.model.cost;

import static dev.kinbo.model.domain.Domain.MANDATORY;
import static dev.kinbo.model.form.Items.NONE;
import static dev.kinbo.model.term.Evaluator.GAVE_UP;

import dev.kinbo.api.state.Penalized;
import dev.kinbo.model.domain.Domain;
import dev.kinbo.model.store.Change;
import dev.kinbo.model.store.Store;
import dev.kinbo.model.store.Subset;
import java.util.Collections;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The cost of one thread's solution: all of its terms, and the items left out. It follows the
 * store, and brings the changed parts up to date only when a value is asked for.
 */
public final class SolutionCost implements Store.Watcher, Penalized {
  /** Is told of a range of positions, both before and after it is rewritten. */
  @FunctionalInterface
  public interface Listener {
    void changed(int part, int from, int to);
  }

  private final Store store;
  private final Listener listener;
  private final long scale;
  private final long[] prices;

  final ObjectiveCost[] objectives;
  final ConstraintCost[] constraints;
  final TermCost[] termCosts;

  /** For each weight that strategies see, its constraint and its index there. */
  private final ConstraintCost[] constraintOf;

  private final int[] indexOf;
  private final Subset changedParts;
  private boolean stale = true;

  /** Of the items left out: how many are not optional, and the prices of the others. */
  private int missing;

  private long paid;
  private long cost;
  private long objective;
  private long violation;
  private long penalty;
  private long workReported;

  /** Makes the cost of a new store, which tells the listener of its changes too. */
  public SolutionCost(Function<Store.Watcher, Store> stores, Pricing pricing, Listener listener) {
    this.listener = listener;
    store = stores.apply(this);
    Domain domain = store.domain();
    scale = pricing.scale();
    prices = IntStream.range(0, domain.items()).mapToLong(domain::priceOf).toArray();
    IntStream.range(0, domain.items()).forEach(item -> countLeftOut(item, 1));
    objectives =
        pricing.objectives.stream().map(each -> each.apply(store)).toArray(ObjectiveCost[]::new);
    constraints =
        pricing.constraints.stream().map(each -> each.apply(store)).toArray(ConstraintCost[]::new);
    termCosts =
        Stream.concat(Stream.of(objectives), Stream.of(constraints)).toArray(TermCost[]::new);
    constraintOf =
        Stream.of(constraints)
            .flatMap(each -> Collections.nCopies(each.weights(), each).stream())
            .toArray(ConstraintCost[]::new);
    indexOf =
        Stream.of(constraints).flatMapToInt(each -> IntStream.range(0, each.weights())).toArray();
    changedParts = new Subset(domain.parts());
    IntStream.range(0, domain.parts()).forEach(changedParts::add);
  }

  public Store store() {
    return store;
  }

  public boolean isMandatory(int item) {
    return prices[item] == MANDATORY;
  }

  @Override
  public void leaving(int part, int from, int to) {
    for (TermCost termCost : termCosts) {
      try {
        termCost.evaluator.leaving(part, from, to);
      } catch (RuntimeException thrown) {
        throw termCost.term.blame(thrown);
      }
    }
    noteChange(part, from, to, 1);
  }

  @Override
  public void entered(int part, int from, int to) {
    for (TermCost termCost : termCosts) {
      try {
        termCost.evaluator.entered(part, from, to);
      } catch (RuntimeException thrown) {
        throw termCost.term.blame(thrown);
      }
    }
    noteChange(part, from, to, -1);
  }

  private void noteChange(int part, int from, int to, int sign) {
    stale = true;
    changedParts.add(part);
    listener.changed(part, from, to);
    for (int position = from; position < to; position++) {
      countLeftOut(store.part(part).get(position), sign);
    }
  }

  private void countLeftOut(int item, int sign) {
    if (prices[item] == MANDATORY) {
      missing += sign;
    } else {
      paid += sign * prices[item];
    }
  }

  private void refresh() {
    cost = Math.multiplyExact(scale, paid);
    objective = paid;
    violation = missing;
    penalty = 0;
    for (TermCost termCost : termCosts) {
      try {
        termCost.refresh(changedParts, missing == 0);
        cost = Math.addExact(cost, termCost.cost());
      } catch (RuntimeException thrown) {
        throw termCost.term.blame(thrown);
      }
    }
    for (ObjectiveCost each : objectives) {
      objective += each.term.sign() * each.total();
    }
    for (ConstraintCost each : constraints) {
      violation += each.sharedViolation();
      penalty += each.cost();
    }
    changedParts.clear();
    stale = false;
  }

  /** Brings the terms up to date, if the store has changed. */
  SolutionCost fresh() {
    if (stale) {
      refresh();
    }
    return this;
  }

  public long cost() {
    return fresh().cost;
  }

  public long objective() {
    return fresh().objective;
  }

  public long violation() {
    return fresh().violation;
  }

  /** The exact change in cost, or {@link Long#MAX_VALUE} once it is sure to reach the cutoff. */
  public long price(Change change, long cutoff) {
    // The constraints not yet priced can at most lose all of their penalty.
    long relief = fresh().penalty;
    boolean plain = change.taken() == NONE && change.dropped() == NONE;
    long delta = plain ? 0 : scale * paidChange(change);
    boolean complete = (plain ? missing : missingAfter(change)) == 0;
    for (int index = 0; index < termCosts.length; index++) {
      TermCost termCost = termCosts[index];
      if (index >= objectives.length) {
        if (delta - relief >= cutoff) {
          return GAVE_UP;
        }
        relief -= termCost.cost();
      }
      // Nothing says how far a later objective may fall.
      boolean bounded = index + 1 >= objectives.length && cutoff != GAVE_UP;
      try {
        long own = termCost.price(change, complete, bounded ? cutoff - delta + relief : GAVE_UP);
        if (own == GAVE_UP) {
          return GAVE_UP;
        }
        delta = Math.addExact(delta, own);
      } catch (RuntimeException thrown) {
        throw termCost.term.blame(thrown);
      }
    }
    return delta;
  }

  /** Whether the change just priced in full leads to a feasible solution. */
  public boolean leadsToFeasible(Change change) {
    for (ConstraintCost each : constraints) {
      if (each.total() + each.totalChange > 0) {
        return false;
      }
    }
    return missingAfter(change) == 0;
  }

  /** The objective after the change just priced in full. */
  public long objectiveAfter(Change change) {
    long after = objective + paidChange(change);
    for (ObjectiveCost each : objectives) {
      after += each.term.sign() * each.totalChange;
    }
    return after;
  }

  private long paidChange(Change change) {
    return priceOf(change.dropped()) - priceOf(change.taken());
  }

  /** What leaving an item out adds to the cost. */
  long costOfLeaving(int item) {
    return scale * priceOf(item);
  }

  private long priceOf(int item) {
    return item == NONE || prices[item] == MANDATORY ? 0 : prices[item];
  }

  private int missingAfter(Change change) {
    return missing + mandatory(change.dropped()) - mandatory(change.taken());
  }

  private int mandatory(int item) {
    return item != NONE && prices[item] == MANDATORY ? 1 : 0;
  }

  /** The cost from scratch. It throws, naming the term, if a fast form disagrees with it. */
  public long recomputeCost() {
    long recomputed = 0;
    for (int rank = 0; rank < store.leftOut().size(); rank++) {
      recomputed += costOfLeaving(store.leftOut().get(rank));
    }
    for (TermCost termCost : fresh().termCosts) {
      recomputed += termCost.term.blaming(() -> termCost.recomputeCost(missing == 0));
    }
    return recomputed;
  }

  /** The work that the terms have done since this was last asked. */
  public long takeWork() {
    long before = workReported;
    workReported = 0;
    for (TermCost termCost : termCosts) {
      workReported += termCost.evaluator.work();
    }
    return workReported - before;
  }

  @Override
  public int constraints() {
    return constraintOf.length;
  }

  @Override
  public long violation(int constraint) {
    return fresh().constraintOf[constraint].violation(indexOf[constraint]);
  }

  @Override
  public long weight(int constraint) {
    return constraintOf[constraint].weight(indexOf[constraint]);
  }

  @Override
  public void setWeight(int constraint, long weight) {
    ConstraintCost weighted = fresh().constraintOf[constraint];
    long before = weighted.cost();
    weighted.setWeight(indexOf[constraint], weight);
    cost += weighted.cost() - before;
    penalty += weighted.cost() - before;
  }
}
