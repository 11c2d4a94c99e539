package dev.kinbo.api.io;

import java.util.List;

/** Tells the user how a saved solution was changed to fit today's version of its instance. */
@FunctionalInterface
public interface Differences {
  void add(String sentence);

  /** Adds "Stops were dropped: A, B, C, D, E and 3 more.", or nothing if there are no names. */
  default void add(String change, List<?> names) {
    if (!names.isEmpty()) {
      add(change + ": " + Names.some(names) + ".");
    }
  }
}
