package dev.kinbo.api.state;

import java.util.function.Supplier;

/**
 * One thread's current solution, with the auxiliary memory that makes moves cheap to evaluate. Only
 * that thread touches it. {@link SimpleState} is the easy way to write one.
 *
 * @param <X> the immutable solutions that it takes and gives
 */
public interface State<X> {
  /** The evaluation that guides the search, penalties included. Lower is better. */
  long cost();

  /** The problem's own objective for {@link #solution}, negated if the problem maximizes. */
  default long objective() {
    return cost();
  }

  /** How far {@link #solution} is from feasible: 0 if it is feasible, else positive. */
  default long violation() {
    return 0;
  }

  /**
   * A second aim, which is never negative. Of solutions that are equal in violation and objective,
   * the one with the most of it is kept.
   */
  default long tieBreak() {
    return 0;
  }

  /** How much {@link #cost} one unit of {@link #objective} is. Above 1, penalties can be finer. */
  default long costScale() {
    return 1;
  }

  /** What {@link #cost} should be, found without the auxiliary memory. For {@code --verify}. */
  default long recomputeCost() {
    return cost();
  }

  /** A copy of the current solution. */
  X solution();

  /**
   * The current solution, to be fetched later. Each new best is kept this way, so a large state
   * defers the copy and remembers only what changes meanwhile. The supplier is called on this
   * state's thread, between moves, and not after the next call of this method.
   */
  default Supplier<X> keep() {
    X copy = solution();
    return () -> copy;
  }

  /** Moves to a solution, or the nearest that this search space holds. No mark is open. */
  void load(X solution);

  /** Remembers this point. Marks nest, and each ends in a rollback or a commit. */
  void mark();

  /** Returns exactly to the latest mark and ends it, in time proportional to what changed. */
  void rollback();

  /** Ends the latest mark, keeping what changed. An outer mark can still undo it. */
  void commit();

  /** Where this state records the elements that it changes, so that anchors near them wake. */
  default Changes changes() {
    return Changes.UNKNOWN;
  }
}
