package dev.kinbo.tsp.places;

import java.util.Optional;
import java.util.OptionalLong;

/** The exact distances between the cities 0 to {@code size() - 1}. Immutable. */
public interface Metric {
  int size();

  long between(int from, int to);

  /** False only if the distance is surely at least {@code limit}. It may be quicker to tell. */
  default boolean mayBeBelow(int from, int to, long limit) {
    return true;
  }

  /** No distance between two different cities is greater in magnitude. */
  double longest();

  /** The distances among some of the cities, numbered by their place in the array. */
  Metric select(int[] cities);

  default boolean symmetric() {
    return true;
  }

  /**
   * What {@link #between} gives where no road leads, if any is missing. It is more than twice the
   * length of any tour on roads.
   */
  default OptionalLong noRoad() {
    return OptionalLong.empty();
  }

  default boolean hasRoad(int from, int to) {
    return from == to || noRoad().isEmpty() || between(from, to) != noRoad().getAsLong();
  }

  /** Places for the cities such that nearer places never mean a longer distance, if any exist. */
  default Optional<Points> points() {
    return Optional.empty();
  }
}
