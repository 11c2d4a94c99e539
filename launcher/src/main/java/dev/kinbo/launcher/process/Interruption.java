package dev.kinbo.launcher.process;

import static com.google.common.util.concurrent.Uninterruptibles.awaitUninterruptibly;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.PrintWriter;
import java.util.concurrent.CountDownLatch;

/** While open, turns the end of the process into a cancelled search whose result is written. */
public final class Interruption implements AutoCloseable {

  /** The wait for a first solution. Longer saves more runs, and makes Ctrl-C slower. */
  private static final long FIRST_SOLUTION_MILLIS = 500;

  /**
   * The wait for the output. Longer suits a larger solution, but a blocked pipe holds up the exit
   * for as long.
   */
  private static final long WRITING_MILLIS = 30_000;

  private final CountDownLatch solved = new CountDownLatch(1);
  private final CountDownLatch written = new CountDownLatch(1);
  private final Thread owner = Thread.currentThread();
  private final Runnable cancel;
  private volatile boolean byExitCall;

  Interruption(Runnable cancel) {
    this.cancel = cancel;
  }

  /** From now on a signal waits until the solution is written. */
  public void expectOutput() {
    solved.countDown();
  }

  /** Whether a plugin has called {@code System.exit}, of which the user has been told. */
  public boolean isByExitCall() {
    return byExitCall;
  }

  boolean isOpen() {
    return written.getCount() > 0;
  }

  /** Cancels the work, and waits for its output. */
  void onSignal(PrintWriter err) {
    cancel.run();
    // The thread that exits is waited for in vain, before the solve can end.
    long patience = byExitCall ? 4 * FIRST_SOLUTION_MILLIS : FIRST_SOLUTION_MILLIS;
    if (!awaitUninterruptibly(solved, patience, MILLISECONDS)) {
      err.println("kinbo: Interrupted before there was any solution.");
    } else if (!awaitUninterruptibly(written, WRITING_MILLIS, MILLISECONDS)) {
      err.println("kinbo: Interrupted, and gave up waiting for the output to be taken.");
    }
  }

  /** The caller never returns, so if it is the one that would write, nothing is to be awaited. */
  void onExitCall(Thread caller, PrintWriter err) {
    byExitCall = true;
    if (!caller.equals(owner)) {
      onSignal(err);
    }
  }

  @Override
  public void close() {
    written.countDown();
  }
}
