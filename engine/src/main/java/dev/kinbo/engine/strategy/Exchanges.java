package dev.kinbo.engine.strategy;

import dev.kinbo.api.Parameter;
import dev.kinbo.api.search.Scored;
import dev.kinbo.api.search.Search;

/** The moments, evenly spread over one run, at which the threads all go on from their best. */
final class Exchanges {
  static final Parameter<Integer> COUNT =
      Parameter.integer(
          "exchanges", 0, 0, 1_000_000, "How often in a run the threads all go on from their best");

  private final Search<?> search;
  private final int count;
  private int done;

  Exchanges(Search<?> search) {
    this.search = search;
    count = search.settings().get(COUNT);
  }

  /** Takes up what a guest has found, or the best of all if an exchange is due. Says if it did. */
  boolean takeIfDue() {
    if (done == count || search.progress() * (count + 1) < done + 1) {
      return search.loadGuestSolution();
    }
    done++;
    adoptBest(search);
    return true;
  }

  private static <X> void adoptBest(Search<X> search) {
    Scored<X> best = search.share();
    if (best.beats(search.state())) {
      search.state().load(best.solution());
    }
  }
}
