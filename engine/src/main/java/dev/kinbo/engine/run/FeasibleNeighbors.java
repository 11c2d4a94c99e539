package dev.kinbo.engine.run;

import dev.kinbo.api.search.Moves;
import dev.kinbo.api.search.Neighborhood;
import dev.kinbo.api.search.SimpleMoves;
import dev.kinbo.api.state.Permutation;
import dev.kinbo.api.state.State;
import java.util.Arrays;

/**
 * Finds the feasible neighbors among moves that report only their deltas. A feasible neighbor's
 * cost is its objective, so only the moves to a cost below the best objective need to be tried.
 */
final class FeasibleNeighbors extends ForwardingMoves {
  private final Scope<?> scope;
  private final State<?> state;
  private long[] promising = new long[16];
  private int count;

  /** A move is promising if its delta is below this. */
  private long toBeat;

  FeasibleNeighbors(Moves moves, Scope<?> scope) {
    super(moves);
    this.scope = scope;
    state = scope.state;
  }

  /**
   * Whether the state can be infeasible, and the moves have no way of noting feasible neighbors.
   */
  static boolean areHiddenBy(Neighborhood neighborhood, Moves moves, State<?> state) {
    return (moves instanceof SimpleMoves || neighborhood.subject() == Permutation.class)
        && canBeInfeasible(state);
  }

  private static boolean canBeInfeasible(State<?> state) {
    try {
      return state.getClass().getMethod("violation").getDeclaringClass() != State.class;
    } catch (NoSuchMethodException impossible) {
      throw new AssertionError(impossible);
    }
  }

  @Override
  void begin() {
    count = 0;
    long best = scope.best.feasibleObjective();
    toBeat = best == Long.MAX_VALUE ? Long.MAX_VALUE : best * state.costScale() - state.cost();
  }

  @Override
  public boolean offer(long move, long delta) {
    if (delta < toBeat) {
      if (count == promising.length) {
        promising = Arrays.copyOf(promising, 2 * count);
      }
      promising[count++] = move;
    }
    return sink().offer(move, delta);
  }

  @Override
  void end(int anchor) {
    for (int i = 0; i < count && !scope.worker.stopped(); i++) {
      state.mark();
      moves.apply(anchor, promising[i]);
      if (state.violation() == 0) {
        noteFeasible(promising[i], state.objective());
      }
      state.rollback();
    }
  }
}
