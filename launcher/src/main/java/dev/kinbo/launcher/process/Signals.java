package dev.kinbo.launcher.process;

import dev.kinbo.api.Extension;
import dev.kinbo.engine.Catalog;
import dev.kinbo.engine.catalog.Blame;
import dev.kinbo.engine.catalog.ExtensionIndex;
import dev.kinbo.launcher.console.Console;
import jakarta.inject.Inject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** Handles the early ends of the process: Ctrl-C, SIGTERM, and a plugin's {@code System.exit}. */
public final class Signals {
  private final Console console;
  private volatile @Nullable Interruption interruption;
  private volatile List<Catalog.Entry> suspects = List.of();

  /** The thread whose call of {@code System.exit} is no fault. */
  private volatile @Nullable Thread mayExit;

  @Inject
  Signals(Console console) {
    this.console = console;
  }

  /** Runs the whole program under watch, and ends the process with its status. */
  public void runAndExit(IntSupplier program) {
    Runtime.getRuntime().addShutdownHook(new Thread(this::onShutdown, "kinbo-shutdown"));
    int status = program.getAsInt();
    mayExit = Thread.currentThread();
    System.exit(status);
  }

  /** Runs a plugin's own command, which may give its status through {@code System.exit}. */
  public int allowingExit(IntSupplier command) {
    mayExit = Thread.currentThread();
    try {
      return command.getAsInt();
    } finally {
      mayExit = null;
    }
  }

  /** Lets a caller of {@code System.exit} be named by its extension and jar. */
  public void know(Catalog catalog) {
    suspects = catalog.entries();
  }

  /** Until the result is closed, a signal runs {@code cancel} and waits for the output. */
  public Interruption intercept(Runnable cancel) {
    Interruption opened = new Interruption(cancel);
    interruption = opened;
    return opened;
  }

  private void onShutdown() {
    Interruption latest = interruption;
    Interruption open = latest != null && latest.isOpen() ? latest : null;
    Thread allowed = mayExit;
    for (Map.Entry<Thread, StackTraceElement[]> thread : Thread.getAllStackTraces().entrySet()) {
      if (!thread.getKey().equals(allowed) && Blame.isExiting(thread.getValue())) {
        console.err().println("kinbo: fault: " + Blame.exitCall(extensions(), thread.getValue()));
        if (open != null) {
          open.onExitCall(thread.getKey(), console.err());
        }
        Runtime.getRuntime().halt(ExitStatus.FAULT);
      }
    }
    if (open != null) {
      open.onSignal(console.err());
      Runtime.getRuntime().halt(ExitStatus.INTERRUPTED);
    }
  }

  private ExtensionIndex extensions() {
    Map<Extension, String> origins = new LinkedHashMap<>();
    suspects.forEach(entry -> origins.put(entry.extension(), entry.origin()));
    return new ExtensionIndex(origins);
  }
}
