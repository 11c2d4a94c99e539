package dev.kinbo.engine.run;

import dev.kinbo.api.problem.SearchSpace;
import dev.kinbo.api.search.Moves;
import dev.kinbo.api.search.Neighborhood;
import dev.kinbo.api.search.Scored;
import dev.kinbo.api.state.State;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A state being searched, with its best solution and bound. A plain scope shares neither with other
 * threads.
 */
class Scope<X> {
  final Worker<?> worker;
  final State<X> state;
  final BestSolution<X> best;

  /** The solve whose instance the state's solutions are for. Null for a subproblem. */
  final @Nullable SolveContext<X> whole;

  long bound = SearchSpace.NO_BOUND;
  private @Nullable FittingOperators operators;

  Scope(Worker<?> worker, State<X> state, @Nullable SolveContext<X> whole) {
    this.worker = worker;
    this.state = state;
    this.whole = whole;
    this.best = new BestSolution<>(state);
  }

  final FittingOperators operators() {
    if (operators == null) {
      operators = new FittingOperators(worker.solve, state, worker.strategy);
    }
    return operators;
  }

  void keep() {
    if (best.keep()) {
      worker.noteImprovement(best.lastGain());
      worker.partsImproved++;
    }
  }

  /** Lets guests take the turns that are due. They work on whole solutions only. */
  void admitGuests() {}

  boolean loadGuestSolution() {
    return false;
  }

  /** A neighborhood's moves, as they are to be used on this state. */
  Moves watch(Neighborhood neighborhood, Moves moves) {
    return moves;
  }

  long bound() {
    return bound;
  }

  void raiseBound(long proven) {
    bound = Math.max(bound, proven);
  }

  /** Checks the state's solution from scratch, where there is an instance to check it against. */
  final void check() {
    if (whole != null) {
      whole.incumbent.check(Scored.of(state));
    }
  }

  /** The state's solution in a form that can be compared, where there is one. */
  final Object fingerprint() {
    return whole == null ? state.cost() : whole.task.toJson(state.solution());
  }

  void remember(String key, List<X> solutions) {}

  List<X> recall(String key) {
    return List.of();
  }

  /** Whether the other threads search the same instance beside it, and can be met. */
  boolean hasPeers() {
    return false;
  }

  Scored<X> share() {
    return best.fetch();
  }
}
