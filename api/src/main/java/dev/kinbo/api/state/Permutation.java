package dev.kinbo.api.state;

/**
 * The capability of a {@link State} that is an order of the elements 0 to {@code size() - 1}. It
 * brings the {@code swap} and {@code insert} neighborhoods, whose anchors are the elements.
 *
 * <p>A delta is the exact change in {@link State#cost}, with the state left as it is. Once it is
 * sure to be at least {@code cutoff}, the evaluation may give up and return {@link Long#MAX_VALUE}.
 */
public interface Permutation {
  int size();

  int positionOf(int element);

  /** Exchanges the elements at two different positions. */
  void swap(int first, int second);

  /** Takes out the element at {@code from} and puts it back so that it stands at {@code to}. */
  void insert(int from, int to);

  long swapDelta(int first, int second, long cutoff);

  long insertDelta(int from, int to, long cutoff);
}
