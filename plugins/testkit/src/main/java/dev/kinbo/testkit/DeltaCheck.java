package dev.kinbo.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.kinbo.api.search.Explorer;
import dev.kinbo.api.search.Neighborhood;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.state.Penalized;
import dev.kinbo.api.state.State;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Scans and draws moves in a verified search, which tries and undoes each one that is offered. */
final class DeltaCheck {
  /** More rounds reach rarer moves, and each recomputes the cost for every move of a scan. */
  private static final int ROUNDS = 12;

  /** Large enough to expose a delta that ignores weights, and small enough not to overflow. */
  private static final int HEAVIEST_WEIGHT = 100;

  private final List<String> underTest;

  /** The neighborhoods that have offered a move. */
  private final Set<String> exercised = new TreeSet<>();

  DeltaCheck(List<String> underTest) {
    this.underTest = underTest;
  }

  void exercise(Search<?> search) {
    List<String> ids = underTest.isEmpty() ? search.available(Neighborhood.class) : underTest;
    for (int round = 0; round < ROUNDS; round++) {
      for (int index = 0; index < ids.size(); index++) {
        if (visit(search.neighborhoods().get(index), search)) {
          exercised.add(ids.get(index));
        }
      }
      ProbeStrategy.step(search);
      reweigh(search);
    }
  }

  /** Uses each way of finding a move, since a neighborhood may prune by the cutoff. */
  private static boolean visit(Explorer explorer, Search<?> search) {
    if (explorer.anchors() == 0) {
      return false;
    }
    int anchor = search.random().nextInt(explorer.anchors());
    boolean scanned = explorer.findBest(anchor, Long.MAX_VALUE);
    boolean drawn = explorer.draw(Long.MAX_VALUE);
    if (explorer.findFirst(anchor, 0)) {
      explorer.apply();
      return true;
    }
    return scanned || drawn;
  }

  private static void reweigh(Search<?> search) {
    State<?> state = search.state();
    if (state instanceof Penalized penalized && penalized.constraints() > 0) {
      int constraint = search.random().nextInt(penalized.constraints());
      long weight = 1 + search.random().nextLong(Math.min(HEAVIEST_WEIGHT, penalized.maxWeight()));
      penalized.setWeight(constraint, weight);
      assertEquals(state.recomputeCost(), state.cost(), "The cost after a change of weight");
    }
  }

  /** A neighborhood that offers nothing would pass without being tested. */
  void requireExercised() {
    List<String> idle = underTest.stream().filter(id -> !exercised.contains(id)).toList();
    assertEquals(List.of(), idle, "Neighborhoods that offered no move");
  }
}
