package dev.kinbo.engine.strategy;

import dev.kinbo.api.search.Explorer;
import dev.kinbo.api.search.Search;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Random steps through the neighborhoods that can lead uphill. */
final class Walk {
  /** Draws after which a neighborhood is taken to offer nothing but improving moves. */
  private static final int PROBES = 64;

  private final RandomGenerator random;
  private final List<Explorer> explorers;

  /**
   * Walks the chosen neighborhoods. A recipe may have chosen only ones made for descending; then,
   * unless the user chose them, the first other one that climbs takes their place.
   */
  Walk(Search<?> search) {
    random = search.random();
    List<Explorer> climbing = climbing(search).toList();
    if (climbing.isEmpty()) {
      climbing = climbing(search.withNeighborhoods()).limit(1).toList();
    }
    explorers = climbing.isEmpty() ? search.neighborhoods() : climbing;
  }

  private static Stream<Explorer> climbing(Search<?> search) {
    return search.neighborhoods().stream().filter(each -> climbs(each, search));
  }

  private static boolean climbs(Explorer explorer, Search<?> search) {
    for (int probe = 0; probe < PROBES && !search.stopped(); probe++) {
      if (explorer.draw(Long.MAX_VALUE) && explorer.delta() >= 0) {
        return true;
      }
    }
    return false;
  }

  List<Explorer> explorers() {
    return explorers;
  }

  /** The anchors of the neighborhood that has most, as a measure of the instance's size. */
  int size() {
    return Math.max(1, explorers.stream().mapToInt(Explorer::anchors).max().orElse(1));
  }

  /** Draws a move, and applies it if its delta is below the cutoff. */
  boolean step(long cutoff) {
    Explorer explorer = pick(cutoff);
    if (explorer != null) {
      explorer.apply();
    }
    return explorer != null;
  }

  /** Draws a move, applies it unless it leads uphill, and returns its delta, or 0 if none. */
  long sample() {
    Explorer explorer = pick(Long.MAX_VALUE);
    if (explorer == null) {
      return 0;
    }
    long delta = explorer.delta();
    if (delta <= 0) {
      explorer.apply();
    }
    return delta;
  }

  private @Nullable Explorer pick(long cutoff) {
    if (explorers.isEmpty()) {
      return null;
    }
    Explorer explorer = explorers.get(random.nextInt(explorers.size()));
    return explorer.draw(cutoff) ? explorer : null;
  }
}
