package dev.kinbo.launcher;

import com.google.common.base.Throwables;
import dev.kinbo.api.InputException;
import dev.kinbo.engine.Fault;
import dev.kinbo.launcher.console.Console;
import dev.kinbo.launcher.process.ExitStatus;
import jakarta.inject.Inject;
import java.io.PrintWriter;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Tells the user of a failure, and gives the exit status for it. */
final class ErrorReporter {
  private final PrintWriter err;

  @Inject
  ErrorReporter(Console console) {
    err = console.err();
  }

  /** Suggests a heap of about 2.5 times the present one, in whole gigabytes. */
  int adviseOnMemory() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    err.println(
        "kinbo: Out of memory: Java may use %s MB. Give it more, as in KINBO_OPTS=-Xmx%sg, or use fewer --threads."
            .formatted(megabytes, 1 + megabytes / 400));
    return ExitStatus.BAD_INPUT;
  }

  int explain(Exception failure) {
    if (failure instanceof ParameterException misuse) {
      err.println("kinbo: " + misuse.getMessage());
      UnmatchedArgumentException.printSuggestions(misuse, err);
      err.println("See " + misuse.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
      return ExitStatus.BAD_INPUT;
    }
    if (failure instanceof InputException) {
      err.println("kinbo: " + failure.getMessage());
      return ExitStatus.BAD_INPUT;
    }
    if (Throwables.getRootCause(failure) instanceof OutOfMemoryError) {
      return adviseOnMemory();
    }
    if (failure instanceof Fault fault) {
      err.println("kinbo: fault: " + fault.getMessage());
      if (fault.getCause() != null && !(fault.getCause() instanceof Fault)) {
        fault.getCause().printStackTrace(err);
      }
    } else {
      err.print("kinbo: fault: ");
      failure.printStackTrace(err);
    }
    return ExitStatus.FAULT;
  }
}
