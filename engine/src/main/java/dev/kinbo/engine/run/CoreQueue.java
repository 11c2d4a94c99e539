package dev.kinbo.engine.run;

import java.util.concurrent.Semaphore;

/**
 * Lets only a few threads of a large solve run at once, in turns. A thousand that all ran would
 * starve the compiler, the collector, and the threads that keep the time limit and take signals.
 */
public final class CoreQueue {
  /** After so many ticks with no change of turn, threads may be waiting for one in the queue. */
  private static final int STUCK_TICKS = 100;

  private final Semaphore places = new Semaphore(0, true);
  private final int threads;
  private final boolean crowded;
  private volatile boolean moved;
  private int ticksUnmoved;

  CoreQueue(int threads) {
    this.threads = threads;
    crowded = threads > mostRunning();
  }

  /** A few for each core lose little, and let a small machine run a design for several threads. */
  public static int mostRunning() {
    return Math.max(8, 2 * Runtime.getRuntime().availableProcessors());
  }

  boolean isCrowded() {
    return crowded;
  }

  /** Admits the first threads. Starting all before that is quick, since none of them is busy. */
  void open() {
    places.release(mostRunning());
  }

  void enter() {
    if (crowded) {
      places.acquireUninterruptibly();
      moved = true;
    }
  }

  void leave() {
    if (crowded) {
      places.release();
    }
  }

  /** Called from the caller's thread. It adds a place if the queue is stuck. */
  void tick() {
    ticksUnmoved = moved || !places.hasQueuedThreads() ? 0 : ticksUnmoved + 1;
    moved = false;
    if (ticksUnmoved == STUCK_TICKS) {
      ticksUnmoved = 0;
      places.release();
    }
  }

  /** Lets every thread through, now and from now on. */
  void dissolve() {
    places.release(threads);
  }
}
