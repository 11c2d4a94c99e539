package dev.kinbo.launcher;

import com.google.inject.Injector;
import dev.kinbo.launcher.command.KinboCommand;
import dev.kinbo.launcher.command.PluginsCommand;
import dev.kinbo.launcher.console.Console;
import jakarta.inject.Inject;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Builds picocli's parsers. Reading a command's flags slows start-up, so only those needed are
 * read.
 */
final class Parsers {
  private final Injector injector;
  private final Console console;
  private final ErrorReporter errors;

  @Inject
  Parsers(Injector injector, Console console, ErrorReporter errors) {
    this.injector = injector;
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
        return configure(new CommandLine(new RootCommand(), this::create).addSubcommand(command));
      }
    }
    return configure(new CommandLine(PluginCommands.class, this::create))
        .setCommandName("kinbo")
        .setUnmatchedOptionsArePositionalParams(true);
  }

  /**
   * A parser that lists every built-in command, but has the flags only of those among these words.
   */
  CommandLine listingBuiltIn(List<String> words) {
    CommandLine root = new CommandLine(new RootCommand(), this::create);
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

  /** Guice makes the commands, and picocli the converters and the like. */
  private <K> K create(Class<K> type) throws Exception {
    return KinboCommand.class.isAssignableFrom(type)
        ? injector.getInstance(type)
        : CommandLine.defaultFactory().create(type);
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
