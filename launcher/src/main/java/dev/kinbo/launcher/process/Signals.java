package dev.kinbo.launcher.process;

import dev.kinbo.engine.thread.Calls;
import dev.kinbo.engine.thread.WatchedThread;
import dev.kinbo.launcher.console.Console;
import jakarta.inject.Inject;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** Handles the early ends of the process: Ctrl-C, SIGTERM, and a plugin's {@code System.exit}. */
public final class Signals {
  private final Console console;
  private volatile @Nullable Interruption interruption;

  /** Holds on the program's threads and all that they start, and so not on a signal's. */
  private final InheritableThreadLocal<Boolean> mustNotExit =
      new InheritableThreadLocal<>() {
        @Override
        protected Boolean initialValue() {
          return false;
        }

        @Override
        protected Boolean childValue(Boolean parents) {
          return true;
        }
      };

  @Inject
  Signals(Console console) {
    this.console = console;
  }

  /** Runs the whole program under watch, and ends the process with its status. */
  public void runAndExit(IntSupplier program) {
    Runtime.getRuntime().addShutdownHook(new ShutdownHook());
    mustNotExit.set(true);
    int status = program.getAsInt();
    mustNotExit.set(false);
    System.exit(status);
  }

  /** Runs a plugin's own command, which may give its status through {@code System.exit}. */
  public int allowingExit(IntSupplier command) {
    mustNotExit.set(false);
    try {
      return command.getAsInt();
    } finally {
      mustNotExit.set(true);
    }
  }

  /** Until the result is closed, a signal runs {@code cancel} and waits for the output. */
  public Interruption intercept(Runnable cancel) {
    Interruption opened = new Interruption(cancel);
    interruption = opened;
    return opened;
  }

  private final class ShutdownHook extends Thread {
    private @Nullable Thread offender;
    private String culprit = "";

    /** Java starts its hooks on the thread that ends the process. */
    @Override
    public synchronized void start() {
      if (mustNotExit.get()) {
        offender = currentThread();
        culprit = Calls.current().callee().name();
        Calls.current().noteExit();
      }
      super.start();
    }

    @Override
    public void run() {
      Interruption latest = interruption;
      Interruption open = latest != null && latest.isOpen() ? latest : null;
      if (offender != null) {
        console.err().println("kinbo: fault: " + culprit + " " + WatchedThread.EXITED);
        if (open != null) {
          open.onExitCall(offender, console.err());
        }
        Runtime.getRuntime().halt(ExitStatus.FAULT);
      } else if (open != null) {
        open.onSignal(console.err());
        Runtime.getRuntime().halt(ExitStatus.INTERRUPTED);
      }
    }
  }
}
