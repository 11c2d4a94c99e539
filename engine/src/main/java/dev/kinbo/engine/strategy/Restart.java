package dev.kinbo.engine.strategy;

import dev.kinbo.api.search.Construction;
import dev.kinbo.api.search.Perturbation;
import dev.kinbo.api.search.Search;
import java.util.List;

/** Moves the state to a fresh solution, with whatever the problem offers for that. */
final class Restart implements Runnable {
  private static final String RANDOM = "random";

  private final Search<?> search;
  private final Runnable construction;
  private final Runnable scramble;

  /** The cost after the last construction. The same again shows one that is not random. */
  private long lastCost = Long.MIN_VALUE;

  /** With the id "", it takes the construction called random, else the first, else random moves. */
  Restart(Search<?> search, String id) {
    this.search = search;
    List<String> available = search.available(Construction.class);
    String chosen = id.isEmpty() && available.contains(RANDOM) ? RANDOM : id;
    construction =
        chosen.isEmpty() && available.isEmpty()
            ? () -> {}
            : search.bind(Construction.class, chosen);
    scramble = chosen.isEmpty() ? scrambler(search) : () -> {};
  }

  private static Runnable scrambler(Search<?> search) {

    return search
        .with("random-moves.strength", search.mostAnchors())
        .bind(Perturbation.class, "random-moves");
  }

  @Override
  public void run() {
    long before = search.state().cost();
    construction.run();
    long cost = search.state().cost();
    if (cost == before || cost == lastCost) {
      scramble.run();
    }
    lastCost = cost;
  }
}
