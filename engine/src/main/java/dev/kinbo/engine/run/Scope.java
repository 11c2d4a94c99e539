package dev.kinbo.engine.run;

import dev.kinbo.api.problem.SearchSpace;
import dev.kinbo.api.search.Scored;
import dev.kinbo.api.state.State;
import java.util.List;

/** A state being searched, with its best solution and bound. This one is a thread's own affair. */
class Scope<X> {
  final Worker<?> worker;
  final State<X> state;
  final Keeper<X> keeper;
  long bound = SearchSpace.NO_BOUND;

  Scope(Worker<?> worker, State<X> state) {
    this.worker = worker;
    this.state = state;
    this.keeper = new Keeper<>(state);
  }

  void keep() {
    keeper.keep();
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
    return keeper.best();
  }

  <T> List<T> gather(T value) {
    return List.of(value);
  }
}
