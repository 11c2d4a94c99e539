package dev.kinbo.api.io;

import java.util.List;

/** Tells the user how a saved solution was changed to fit today's version of its instance. */
@FunctionalInterface
public interface Differences {
  void add(String sentence);

  /** Adds "Stops were dropped: A, B, C, D, E and 3 more.", or nothing if there are no names. */
  default void add(String change, List<?> names) {
    if (!names.isEmpty()) {
      List<String> first = names.stream().limit(5).map(String::valueOf).toList();
      String more =
          names.size() > first.size() ? " and " + (names.size() - first.size()) + " more" : "";
      add(change + ": " + String.join(", ", first) + more + ".");
    }
  }
}
