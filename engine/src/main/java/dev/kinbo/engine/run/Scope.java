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
  long bound = SearchSpace.NO_BOUND;
  private @Nullable FittingOperators operators;

  Scope(Worker<?> worker, State<X> state) {
    this.worker = worker;
    this.state = state;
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
  void check() {}

  /** The state's solution in a form that can be compared, where there is one. */
  Object fingerprint() {
    return state.cost();
  }

  void remember(String key, List<X> solutions) {}

  List<X> recall(String key) {
    return List.of();
  }

  int index() {
    return 0;
  }

  int peers() {
    return 1;
  }

  Scored<X> share() {
    return best.fetch();
  }

  <T> List<T> gather(T value) {
    return List.of(value);
  }
}
