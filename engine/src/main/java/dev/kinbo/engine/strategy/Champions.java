package dev.kinbo.engine.strategy;

import dev.kinbo.api.search.Scored;
import dev.kinbo.api.search.Search;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The best solutions of the populations bred so far. Every thread holds the same ones. */
final class Champions<X> {
  /** More keep more good parts alive, and make each breeding among them longer. */
  private static final int MOST_CHAMPIONS = 10;

  private final Search<X> search;
  private final Breeding<X> breeding;
  private final List<Scored<X>> champions = new ArrayList<>();
  private final SharedMemory<X> memory;
  private Scored<X> best;
  private int timesBestWasFound;

  Champions(Search<X> search, Breeding<X> breeding) {
    this.search = search;
    this.breeding = breeding;
    memory = new SharedMemory<>(search, "memetic.champions");
    champions.addAll(memory.recallAll());
    best = champions.isEmpty() ? Scored.of(search.state()) : Collections.min(champions);
  }

  /** Breeds a population's best with the earlier ones, and with the best that any thread knows. */
  void add(Scored<X> champion) {
    champions.add(champion);
    Scored<X> known = Collections.min(search.gather(search.share()));
    if (known.compareTo(Collections.min(champions)) < 0) {
      champions.add(known);
    }
    Collections.sort(champions);
    champions.subList(Math.min(MOST_CHAMPIONS, champions.size()), champions.size()).clear();
    Scored<X> bred = breeding.evolve(champions, generation -> {});
    champions.set(0, bred);
    if (bred.compareTo(best) != 0) {
      timesBestWasFound = 0;
    }
    if (bred.compareTo(champion) == 0) {
      timesBestWasFound++;
    }
    best = bred;
    if (!search.stopped()) {
      memory.rememberMyShare(champions);
    }
  }

  boolean isEmpty() {
    return champions.isEmpty();
  }

  Scored<X> best() {
    return best;
  }

  /** How many populations reached the value of {@link #best} on their own. */
  int timesBestWasFound() {
    return timesBestWasFound;
  }
}
