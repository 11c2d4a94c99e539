package dev.kinbo.engine.thread;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Work on a {@link PluginThread} of its own, for which the thread that started it waits. */
final class Errand<T extends @Nullable Object> {
  private final PluginThread thread;
  private boolean callerInterrupted;

  // The end of the thread publishes these.
  private @Nullable T value;
  private @Nullable Throwable thrown;

  private Errand(Supplier<T> work) {
    thread =
        new PluginThread(
            () -> {
              try {
                value = work.get();
              } catch (Throwable failure) {
                thrown = failure;
              }
            });
  }

  static <T extends @Nullable Object> Errand<T> start(Supplier<T> work) {
    Errand<T> errand = new Errand<>(work);
    errand.thread.start();
    return errand;
  }

  PluginThread thread() {
    return thread;
  }

  /** Waits for up to so long, or with 0 for ever, and says whether the work has ended. */
  boolean await(long millis) {
    try {
      thread.join(millis);
    } catch (InterruptedException cancelled) {
      callerInterrupted = true;
      thread.interrupt();
    }
    return !thread.isAlive();
  }

  /** Gives the caller back the interrupt that waiting took from it. */
  void stopWaiting() {
    if (callerInterrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** Waits for the end, and returns or throws what the work did. */
  @SuppressWarnings("NullAway") // The value is null only if the work returned null.
  T result() {
    while (thread.isAlive()) {
      await(0);
    }
    stopWaiting();
    if (thrown != null) {
      Errand.<RuntimeException>rethrow(thrown);
    }
    return value;
  }

  /** Other JVM languages throw checked exceptions without declaring them. */
  @SuppressWarnings("unchecked")
  private static <E extends Throwable> void rethrow(Throwable thrown) throws E {
    throw (E) thrown;
  }
}
