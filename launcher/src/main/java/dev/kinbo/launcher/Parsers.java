package dev.kinbo.launcher;

import dev.kinbo.launcher.command.PluginsCommand;
import dev.kinbo.launcher.console.Console;
import jakarta.inject.Inject;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.IFactory;
import picocli.CommandLine.Model.CommandSpec;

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
    for (Class<?> command : builtInCommands()) {
      // A plugin may have taken the name of PluginsCommand, which only loading them can tell.
      if (arguments.length > 0
          && command != PluginsCommand.class
          && command.getAnnotation(Command.class).name().equals(arguments[0])) {
        return configure(new CommandLine(new RootCommand(), factory).addSubcommand(command));
      }
    }
    return configure(new CommandLine(PluginCommands.class, factory))
        .setCommandName("kinbo")
        .setUnmatchedOptionsArePositionalParams(true);
  }

  /**
   * A parser that lists every built-in command, but has the flags only of those among these words.
   */
  CommandLine listingBuiltIn(List<String> words) {
    CommandLine root = new CommandLine(new RootCommand(), factory);
    for (Class<?> command : builtInCommands()) {
      Command about = command.getAnnotation(Command.class);
      root.addSubcommand(
          about.name(), words.contains(about.name()) ? command : listing(about.description()));
    }
    return configure(root);
  }

  /** A command that is only a line in the help. */
  static CommandSpec listing(String... description) {
    CommandSpec listing = CommandSpec.create();
    listing.usageMessage().description(description);
    return listing;
  }

  private static Class<?>[] builtInCommands() {
    return Main.class.getAnnotation(Command.class).subcommands();
  }

  private CommandLine configure(CommandLine parser) {
    return parser
        .setOut(console.out())
        .setErr(console.err())
        .setColorScheme(Help.defaultColorScheme(Help.Ansi.OFF)) // The console passes no escapes.
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((misuse, unused) -> errors.explain(misuse))
        .setExecutionExceptionHandler((failure, command, parsed) -> errors.explain(failure));
  }
}
