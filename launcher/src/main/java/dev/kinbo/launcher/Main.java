package dev.kinbo.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Throwables;
import dev.kinbo.api.InputException;
import dev.kinbo.engine.Fault;
import dev.kinbo.launcher.bench.BenchCommand;
import dev.kinbo.launcher.command.CheckCommand;
import dev.kinbo.launcher.command.DescribeCommand;
import dev.kinbo.launcher.command.GenerateCommand;
import dev.kinbo.launcher.command.ListCommand;
import dev.kinbo.launcher.process.ExitStatus;
import dev.kinbo.launcher.process.ProcessClock;
import dev.kinbo.launcher.solve.SolveCommand;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.lang.module.ModuleDescriptor;
import java.time.Duration;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code kinbo} command: picks a subcommand, and turns its failures into exit statuses. */
@Command(
    name = "kinbo",
    versionProvider = Main.Version.class,
    description = "A local search platform. Try: kinbo solve FILE",
    subcommands = {
      SolveCommand.class,
      CheckCommand.class,
      BenchCommand.class,
      ListCommand.class,
      DescribeCommand.class,
      GenerateCommand.class
    })
public final class Main implements ProcessClock {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Show the version.")
  boolean version;

  /** The version that the build wrote into the module, and that of Java. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String kinbo =
          Optional.ofNullable(Main.class.getModule().getDescriptor())
              .flatMap(ModuleDescriptor::rawVersion)
              .orElse("(not packaged)");
      return new String[] {"kinbo " + kinbo + " on Java " + Runtime.version()};
    }
  }

  /** The age of the process when the command began: zero, unless it is one of many in a test. */
  private final Duration begunAt;

  private Main(Duration begunAt) {
    this.begunAt = begunAt;
  }

  public static void main(String[] arguments) {
    PrintWriter out = new PrintWriter(new FileOutputStream(FileDescriptor.out), false, UTF_8);
    PrintWriter err = new PrintWriter(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    System.exit(new Main(Duration.ZERO).execute(out, err, arguments));
  }

  static int run(PrintWriter out, PrintWriter err, String... arguments) {
    return new Main(processAge()).execute(out, err, arguments);
  }

  @Override
  public Duration elapsed() {
    return processAge().minus(begunAt);
  }

  private static Duration processAge() {
    return Duration.ofMillis(ManagementFactory.getRuntimeMXBean().getUptime());
  }

  private int execute(PrintWriter out, PrintWriter err, String... arguments) {
    CommandLine commandLine =
        new CommandLine(this)
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setParameterExceptionHandler((misuse, unused) -> explain(misuse, err))
            .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure, err));
    try {
      int status = PluginCommands.execute(commandLine, arguments);
      if (out.checkError() && status == ExitStatus.OK) {
        err.println("kinbo: Cannot write to stdout: the disk is full, or the pipe was closed.");
        return ExitStatus.BAD_INPUT;
      }
      return status;
    } catch (OutOfMemoryError exhausted) {
      return adviseOnMemory(err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int adviseOnMemory(PrintWriter err) {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    err.println(
        "kinbo: Out of memory: Java may use %s MB. Give it more, as in KINBO_OPTS=-Xmx%sg, or use fewer --threads."
            .formatted(megabytes, 1 + megabytes / 400));
    return ExitStatus.BAD_INPUT;
  }

  private static int explain(Exception failure, PrintWriter err) {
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
      return adviseOnMemory(err);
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
