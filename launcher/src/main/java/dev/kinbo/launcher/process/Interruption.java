package dev.kinbo.launcher.process;

import static com.google.common.util.concurrent.Uninterruptibles.awaitUninterruptibly;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.PrintWriter;
import java.util.concurrent.CountDownLatch;

/** While open, turns Ctrl-C or SIGTERM into a cancelled search whose result is still written. */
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
  private final Thread hook;

  Interruption(Runnable cancel, PrintWriter err) {
    hook = new Thread(() -> stop(cancel, err), "kinbo-interruption");
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** From now on a signal waits until the solution is written. */
  public void expectOutput() {
    solved.countDown();
  }

  private void stop(Runnable cancel, PrintWriter err) {
    cancel.run();
    if (!awaitUninterruptibly(solved, FIRST_SOLUTION_MILLIS, MILLISECONDS)) {
      err.println("kinbo: Interrupted before there was any solution.");
    } else if (!awaitUninterruptibly(written, WRITING_MILLIS, MILLISECONDS)) {
      err.println("kinbo: Interrupted, and gave up waiting for the output to be taken.");
    }
    Runtime.getRuntime().halt(ExitStatus.INTERRUPTED);
  }

  @Override
  public void close() {
    written.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException alreadyRunning) {
      // The hook ends the process.
    }
  }
}
