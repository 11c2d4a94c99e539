package dev.kinbo.launcher;

import com.google.inject.Guice;
import com.google.inject.Injector;
import dev.kinbo.launcher.bench.BenchCommand;
import dev.kinbo.launcher.command.CheckCommand;
import dev.kinbo.launcher.command.DescribeCommand;
import dev.kinbo.launcher.command.GenerateCommand;
import dev.kinbo.launcher.command.ListCommand;
import dev.kinbo.launcher.command.PluginsCommand;
import dev.kinbo.launcher.process.Signals;
import dev.kinbo.launcher.process.SystemOut;
import dev.kinbo.launcher.solve.SolveCommand;
import picocli.CommandLine.Command;

/** The entry point, and the list of built-in commands. */
@Command(
    subcommands = {
      SolveCommand.class,
      CheckCommand.class,
      BenchCommand.class,
      ListCommand.class,
      DescribeCommand.class,
      PluginsCommand.class,
      GenerateCommand.class
    })
public final class Main extends RootCommand {
  private Main() {}

  public static void main(String[] arguments) {
    // Generated classes would slow the start, and on a bare module path cannot reach ours.
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    // No flag has these types, whose classes are slow to load.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    SystemOut.divertToStderr();
    Injector injector = Guice.createInjector(new ProcessModule());
    Launcher launcher = injector.getInstance(Launcher.class);
    injector.getInstance(Signals.class).runAndExit(() -> launcher.run(arguments));
  }
}
