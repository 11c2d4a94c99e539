package dev.kinbo.api.search;

/**
 * Is told where a move takes the elements of a solution, so that tabu search can bar the way back.
 */
@FunctionalInterface
public interface PlaceChanges {
  /** The move takes an element from one place, such as a position or a group, to another. */
  void moved(int element, int from, int to);
}
