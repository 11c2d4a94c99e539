package dev.kinbo.launcher;

import com.google.inject.Guice;
import com.google.inject.Module;
import dev.kinbo.launcher.bench.BenchCommand;
import dev.kinbo.launcher.command.CheckCommand;
import dev.kinbo.launcher.command.DescribeCommand;
import dev.kinbo.launcher.command.GenerateCommand;
import dev.kinbo.launcher.command.ListCommand;
import dev.kinbo.launcher.command.PluginsCommand;
import dev.kinbo.launcher.solve.SolveCommand;
import java.lang.module.ModuleDescriptor;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code kinbo} command: its own flags, its built-in subcommands, and the entry point. */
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
      PluginsCommand.class,
      GenerateCommand.class
    })
public final class Main {
  @Mixin HelpFlag help = new HelpFlag();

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

  private Main() {}

  public static void main(String[] arguments) {
    // Generated classes would slow the start, and on a bare module path cannot reach ours.
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    System.exit(Guice.createInjector(modules()).getInstance(Launcher.class).run(arguments));
  }

  /** The whole wiring. A test overrides any of it with {@code Modules.override}. */
  static List<Module> modules() {
    return List.of(new ProcessModule(), new SolverModule(), new CommandModule());
  }
}
