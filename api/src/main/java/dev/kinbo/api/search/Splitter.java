package dev.kinbo.api.search;

import dev.kinbo.api.state.State;
import java.util.Map;

/** A {@link Decomposition} of one thread's state. */
public interface Splitter<X> {
  /**
   * Divides the current solution into parts that can be improved independently. Threads that hold
   * the same solution get the same parts.
   *
   * @param round counts up from 0, so that the borders between the parts can move
   * @return how many parts there are: at least {@code workers}, or 0 if it is too small to divide
   */
  int split(int workers, int round);

  /** A new state that holds one part of the latest split. */
  State<X> part(int index);

  /**
   * Lets the thread's own state change only in one part of the latest split, until it loads or
   * joins, and says whether it can. The state's solutions then serve as that part's.
   */
  default boolean confineTo(int index) {
    return false;
  }

  /** Puts these solutions in the place of the parts with their indexes. Other parts stay. */
  void join(Map<Integer, X> parts);
}
