package dev.kinbo.engine.run;

import dev.kinbo.api.search.Moves;
import dev.kinbo.api.search.Neighborhood;
import java.util.List;

/**
 * A search of another scope's own state, apart from the other threads. It has a best solution of
 * its own, and what it finds counts for the outer scope at once.
 */
final class TrialScope<X> extends Scope<X> {
  /** What a trial remembers is one thread's whole, and not a share of the outer scope's. */
  private static final String KEY_PREFIX = "trial/";

  private final Scope<X> outer;

  private TrialScope(Scope<X> outer) {
    super(outer.worker, outer.state, outer.whole);
    this.outer = outer;
  }

  static <X> TrialScope<X> of(Scope<X> outer) {
    outer.best.fetch(); // A state can defer the copy of only one solution.
    return new TrialScope<>(outer);
  }

  @Override
  void keep() {
    outer.keep();
    best.keepAlongside(outer.best);
  }

  /** What guests find goes to the outer scope alone, so that trials stay comparable. */
  @Override
  void admitGuests() {
    outer.admitGuests();
  }

  @Override
  Moves watch(Neighborhood neighborhood, Moves moves) {
    return outer.watch(neighborhood, moves);
  }

  @Override
  long bound() {
    return outer.bound();
  }

  @Override
  void raiseBound(long proven) {
    outer.raiseBound(proven);
  }

  @Override
  void remember(String key, List<X> solutions) {
    outer.remember(KEY_PREFIX + key, solutions);
  }

  @Override
  List<X> recall(String key) {
    return outer.recall(KEY_PREFIX + key);
  }
}
