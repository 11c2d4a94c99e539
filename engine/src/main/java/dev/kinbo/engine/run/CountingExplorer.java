package dev.kinbo.engine.run;

import dev.kinbo.api.search.Explorer;
import dev.kinbo.api.search.MoveSink;
import dev.kinbo.api.search.Moves;
import dev.kinbo.api.search.PlaceChanges;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Drives one neighborhood for strategies. It is its own sink, and the only one that a neighborhood
 * sees in a descent, so the JIT compiler inlines {@link #offer} into every scan.
 */
final class CountingExplorer implements Explorer, MoveSink {
  private final String name;
  private final Moves moves;
  private final Scope<?> scope;
  private final Worker<?> worker;
  private final Tally tally;
  private final int anchors;

  private int anchor;
  private boolean takesFirst;
  private @Nullable Filter filter;
  private int evaluations;
  private boolean found;
  private long move;

  /** The delta to beat. Once a move is found, it is that move's own. */
  private long cutoff;

  /** The best feasible neighbor of the current scan; its objective is the maximum if none. */
  private long feasibleMove;

  private long feasibleObjective = Long.MAX_VALUE;

  CountingExplorer(String name, Moves moves, Scope<?> scope, Tally tally) {
    this.name = name;
    this.moves = moves;
    this.scope = scope;
    this.worker = scope.worker;
    this.tally = tally;
    this.anchors = moves.anchors();
  }

  @Override
  public int anchors() {
    return anchors;
  }

  @Override
  public boolean findFirst(int anchor, long cutoff) {
    begin(anchor, cutoff, true);
    moves.scan(anchor, this);
    return end();
  }

  @Override
  public boolean findBest(int anchor, long cutoff) {
    begin(anchor, cutoff, false);
    moves.scan(anchor, this);
    return end();
  }

  @Override
  public boolean findBest(int anchor, long cutoff, Filter admissible) {
    begin(anchor, cutoff, false);
    filter = admissible;
    moves.scan(anchor, this);
    return end();
  }

  @Override
  public boolean draw(long cutoff) {
    if (anchors == 0) {
      return false;
    }
    begin(worker.random.nextInt(anchors), cutoff, true);
    moves.draw(anchor, worker.random, this);
    return end();
  }

  private void begin(int anchor, long cutoff, boolean takesFirst) {
    this.anchor = anchor;
    this.cutoff = cutoff;
    this.takesFirst = takesFirst;
    filter = null;
    found = false;
    evaluations = 0;
  }

  private boolean end() {
    tally.scans++;
    tally.evaluations += evaluations;
    worker.counter.addWork(evaluations);
    if (feasibleObjective != Long.MAX_VALUE) {
      visitFeasibleNeighbor();
    }
    return found;
  }

  private void visitFeasibleNeighbor() {
    scope.best.metFeasible();
    if (feasibleObjective < scope.best.feasibleObjective()) {
      scope.state.mark();
      moves.apply(anchor, feasibleMove);
      scope.keep();
      scope.state.rollback();
    }
    feasibleObjective = Long.MAX_VALUE;
  }

  @Override
  public long cutoff() {
    return cutoff;
  }

  @Override
  public boolean offer(long move, long delta) {
    evaluations++;
    if (delta < cutoff
        && !(found && takesFirst)
        && (filter == null || filter.admits(move, delta))) {
      this.move = move;
      cutoff = delta;
      found = true;
    }
    return (found && takesFirst) || worker.stopHint;
  }

  @Override
  public void noteFeasible(long move, long objective) {
    if (objective < feasibleObjective) {
      feasibleMove = move;
      feasibleObjective = objective;
    }
  }

  @Override
  public int anchor() {
    return anchor;
  }

  @Override
  public long delta() {
    return cutoff;
  }

  @Override
  public void apply() {
    if (!found) {
      throw new IllegalStateException("there is no move to apply: find or draw one first");
    }
    found = false;
    long before = scope.state.cost();
    moves.apply(anchor, move);
    if (scope.state.cost() - before != cutoff) {
      throw miscounted(scope.state.cost() - before);
    }
    tally.uses++;
    tally.gain -= (double) cutoff;
    scope.keep();
  }

  private CheckFailure miscounted(long actual) {
    scope.state.recomputeCost(); // A state that knows the cause better throws here.
    return new CheckFailure(
        "%s, anchor %d, move %d: its delta is %d, but applying it changes the cost by %d"
            .formatted(name, anchor, move, cutoff, actual));
  }

  @Override
  public void describe(long offered, PlaceChanges placeChanges) {
    moves.describe(anchor, offered, placeChanges);
  }

  @Override
  public void wake(int element, IntConsumer woken) {
    moves.wake(element, woken);
  }
}
