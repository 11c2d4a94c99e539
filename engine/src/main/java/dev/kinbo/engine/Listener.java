package dev.kinbo.engine;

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
}
