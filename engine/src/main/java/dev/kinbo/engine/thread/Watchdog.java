package dev.kinbo.engine.thread;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** Runs a plugin's code that no time limit covers, and gives it up if it does not end. */
public final class Watchdog {
  /** The system property that replaces {@link #USUAL_SECONDS}. */
  public static final String PATIENCE = "kinbo.patience";

  /** Longer spares a slow plugin, and delays every command while one that hangs is installed. */
  private static final int USUAL_SECONDS = 5;

  /** Time is counted in waits of this length, so that a suspended process loses only one. */
  private static final long TICK_MILLIS = 100;

  /** How many times as long work may take on a machine that is too busy to run it. */
  private static final int STARVED_FACTOR = 4;

  /** The work did not end. The message follows the culprit's name, and ends with the remedy. */
  public static final class Hang extends Exception {
    private static final long serialVersionUID = 1;

    private Hang(long seconds, StackTraceElement[] stack) {
      super(
          "was still running after %s s%s. If it is only slow, give Java -D%s=SECONDS, as in KINBO_OPTS."
              .formatted(seconds, placeIn(stack), PATIENCE));
      setStackTrace(stack);
    }

    /** The innermost frame that is not the JDK's. */
    private static String placeIn(StackTraceElement[] stack) {
      return Arrays.stream(stack)
          .filter(frame -> !String.valueOf(frame.getModuleName()).matches("(java|jdk)\\..*"))
          .findFirst()
          .map(frame -> ", at " + frame)
          .orElse("");
    }
  }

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
    Duration patience = extra.plus(patience());
    Errand<T> errand = Errand.start(work);
    if (errand.await(TICK_MILLIS)) {
      return errand.result();
    }
    Duration enoughWork = processorTime().plus(patience.dividedBy(2));
    long ticks = patience.toMillis() / TICK_MILLIS;
    long tick = 1;
    for (;
        tick < ticks || (tick < STARVED_FACTOR * ticks && isStarved(errand, enoughWork));
        tick++) {
      if (errand.await(TICK_MILLIS)) {
        return errand.result();
      }
    }
    Hang hang = new Hang(tick * TICK_MILLIS / 1000, errand.thread().getStackTrace());
    HungThreads.end(List.of(errand.thread()));
    errand.stopWaiting();
    throw hang;
  }

  private static boolean isStarved(Errand<?> errand, Duration enoughWork) {
    return errand.thread().getState() == Thread.State.RUNNABLE
        && processorTime().compareTo(enoughWork) < 0;
  }

  private static Duration processorTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
  }
}
