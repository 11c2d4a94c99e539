package dev.kinbo.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kinbo.api.InputException;
import dev.kinbo.engine.Fault;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code kinbo} command: picks a subcommand, and turns its failures into exit statuses. */
@Command(
    name = "kinbo",
    description = "A local search platform. Try: kinbo solve FILE",
    subcommands = {
      SolveCommand.class,
      CheckCommand.class,
      ListCommand.class,
      DescribeCommand.class,
      GenerateCommand.class
    })
public final class Main {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  private Main() {}

  public static void main(String[] arguments) {
    PrintWriter out = new PrintWriter(new FileOutputStream(FileDescriptor.out), false, UTF_8);
    PrintWriter err = new PrintWriter(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    System.exit(run(out, err, arguments));
  }

  static int run(PrintWriter out, PrintWriter err, String... arguments) {
    CommandLine commandLine =
        new CommandLine(new Main())
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setParameterExceptionHandler((misuse, unused) -> explain(misuse, err))
            .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure, err));
    try {
      return commandLine.execute(arguments.length == 0 ? new String[] {"--help"} : arguments);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int explain(Exception failure, PrintWriter err) {
    if (failure instanceof ParameterException misuse) {
      err.println("kinbo: " + misuse.getMessage());
      UnmatchedArgumentException.printSuggestions(misuse, err);
      err.println("See " + misuse.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
      return Exit.BAD_INPUT;
    }
    if (failure instanceof InputException) {
      err.println("kinbo: " + failure.getMessage());
      return Exit.BAD_INPUT;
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
    return Exit.FAULT;
  }
}
