package dev.kinbo.engine.run;

import dev.kinbo.api.problem.SearchSpace;
import dev.kinbo.api.search.Scored;
import dev.kinbo.api.state.State;
import java.util.List;

/**
 * A state being searched, with its best solution and bound. A plain scope shares neither with other
 * threads.
 */
class Scope<X> {
  final Worker<?> worker;
  final State<X> state;
  final BestSolution<X> best;
  long bound = SearchSpace.NO_BOUND;

  Scope(Worker<?> worker, State<X> state) {
    this.worker = worker;
    this.state = state;
    this.best = new BestSolution<>(state);
  }

  void keep() {
    best.keep();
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
