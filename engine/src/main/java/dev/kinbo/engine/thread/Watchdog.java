package dev.kinbo.engine.thread;

import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/** Runs a plugin's code that no time limit covers, and gives it up if it does not end. */
public final class Watchdog {
  /** The system property that replaces {@link #USUAL_SECONDS}. */
  public static final String PATIENCE = "kinbo.patience";

  /** Longer spares a slow plugin, and delays every command while one that hangs is installed. */
  private static final int USUAL_SECONDS = 5;

  private static final String REMEDY =
      ". If it is only slow, give Java -D" + PATIENCE + "=SECONDS, as in KINBO_OPTS.";

  private Watchdog() {}

  /** The time that a quick task gets. */
  public static Duration patience() {
    return Duration.ofSeconds(Math.max(1, Integer.getInteger(PATIENCE, USUAL_SECONDS)));
  }

  /** Returns or throws what the work does, if it ends in the time that a quick task gets. */
  public static <T> T call(Supplier<T> work) throws Hang {
    return call(Duration.ZERO, work);
  }

  /** As {@link #call(Supplier)}, with extra time for work that may be long. */
  public static <T> T call(Duration extra, Supplier<T> work) throws Hang {
    double seconds = (double) extra.plus(patience()).toMillis() / 1e3;
    FutureTask<T> task = new FutureTask<>(work::get);
    WatchedThread thread = new WatchedThread(task, "kinbo-plugin");
    thread.start();
    try {
      return thread.await(task, () -> 0, () -> seconds);
    } catch (TimeoutException hang) {
      throw new Hang(hang.getMessage() + (thread.isExiting() ? "." : REMEDY));
    } catch (ExecutionException failed) {
      throw Watchdog.<RuntimeException>rethrow(Objects.requireNonNull(failed.getCause()));
    }
  }

  /** Other JVM languages throw checked exceptions without declaring them. */
  @SuppressWarnings("unchecked")
  private static <E extends Throwable> RuntimeException rethrow(Throwable thrown) throws E {
    throw (E) thrown;
  }

  /** The work did not end. The message follows the culprit's name, and ends with the remedy. */
  public static final class Hang extends Exception {
    private static final long serialVersionUID = 1;

    private Hang(String message) {
      super(message);
    }
  }
}
