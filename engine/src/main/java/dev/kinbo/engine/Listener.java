package dev.kinbo.engine;

import java.util.List;

/**
 * Follows a solve. It is called on the thread that called {@link Solve#run}, and should be quick.
 */
@FunctionalInterface
public interface Listener<X> {
  /** Called about ten times a second, from the first solution on. */
  void onProgress(Result<X> soFar);

  /** Called once for each warning. */
  default void onWarning(String message) {}

  /** Seconds to keep back from the time limit for what follows the solve, such as saving it. */
  default double secondsToReserve() {
    return 0;
  }

  /**
   * Whether more solutions may come through {@link Solve#offer}. While this holds, a solve whose
   * own threads have run out of work stays open, up to its time limit.
   */
  default boolean expectsOffers() {
    return false;
  }

  /** Lines to add to the notes of the result. Asked once, when the solve ends. */
  default List<String> notes() {
    return List.of();
  }
}
