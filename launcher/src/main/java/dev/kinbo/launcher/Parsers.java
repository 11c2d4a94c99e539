package dev.kinbo.launcher;

import dev.kinbo.launcher.command.PluginsCommand;
import dev.kinbo.launcher.console.Console;
import jakarta.inject.Inject;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IFactory;

/**
 * Builds picocli's parsers. Reading a command's flags slows start-up, so only those needed are
 * read.
 */
final class Parsers {
  private final IFactory factory;
  private final Console console;
  private final ErrorReporter errors;

  @Inject
  Parsers(IFactory factory, Console console, ErrorReporter errors) {
    this.factory = factory;
    this.console = console;
    this.errors = errors;
  }

  /**
   * A parser of just the built-in command that the first argument names, or else of plugins'
   * commands.
   */
  CommandLine forArguments(String... arguments) {
    Command root = Main.class.getAnnotation(Command.class);
    for (Class<?> command : root.subcommands()) {
      // A plugin may have taken the name of PluginsCommand, which only loading them can tell.
      if (arguments.length > 0
          && command != PluginsCommand.class
          && command.getAnnotation(Command.class).name().equals(arguments[0])) {
        return configure(
            new CommandLine(new HelpFlag(), factory)
                .setCommandName(root.name())
                .addSubcommand(command));
      }
    }
    return configure(new CommandLine(PluginCommands.class, factory))
        .setCommandName(root.name())
        .setUnmatchedOptionsArePositionalParams(true);
  }

  /** A parser of every built-in command. */
  CommandLine forAllBuiltIn() {
    return configure(new CommandLine(Main.class, factory));
  }

  private CommandLine configure(CommandLine parser) {
    return parser
        .setOut(console.out())
        .setErr(console.err())
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((misuse, unused) -> errors.explain(misuse))
        .setExecutionExceptionHandler((failure, command, parsed) -> errors.explain(failure));
  }
}
