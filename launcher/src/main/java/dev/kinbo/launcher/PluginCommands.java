package dev.kinbo.launcher;

import dev.kinbo.api.Command;
import dev.kinbo.api.InputException;
import dev.kinbo.engine.Catalog;
import dev.kinbo.engine.Fault;
import dev.kinbo.engine.Kinbo;
import dev.kinbo.launcher.command.KinboCommand;
import dev.kinbo.launcher.job.LocalRunner;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;

/** Runs the commands that plugins contribute, and lists them in the help. */
final class PluginCommands extends KinboCommand {
  private final CommandLine builtIn;

  @Parameters List<String> words = new ArrayList<>();

  private PluginCommands(CommandLine builtIn) {
    this.builtIn = builtIn;
  }

  /** Runs a command line, looking among the plugins unless it names a built-in command. */
  static int execute(CommandLine builtIn, String... arguments) {
    if (arguments.length > 0 && builtIn.getSubcommands().containsKey(arguments[0])) {
      return builtIn.execute(arguments);
    }
    return new CommandLine(new PluginCommands(builtIn))
        .setCommandName(builtIn.getCommandName())
        .setOut(builtIn.getOut())
        .setErr(builtIn.getErr())
        .setExpandAtFiles(false)
        .setUnmatchedOptionsArePositionalParams(true)
        .setParameterExceptionHandler(builtIn.getParameterExceptionHandler())
        .setExecutionExceptionHandler(builtIn.getExecutionExceptionHandler())
        .execute(arguments);
  }

  @Override
  protected int run(Kinbo kinbo) {
    List<String> line = words.isEmpty() ? List.of("--help") : words;
    for (Catalog.Entry entry : kinbo.catalog().entries()) {
      if (!(entry.extension() instanceof Command command)) {
        continue;
      }
      if (builtIn.getSubcommands().containsKey(command.id())) {
        warn("The " + command + " from " + entry.origin() + " is hidden by Kinbo's own.");
      } else if (command.id().equals(line.get(0))) {
        return dispatch(kinbo, command, entry.origin(), line.subList(1, line.size()));
      } else {
        CommandSpec listing = CommandSpec.create();
        listing.usageMessage().description(command.description().replace("%", "%%") + ".");
        builtIn.addSubcommand(command.id(), listing);
      }
    }
    return builtIn.execute(line.toArray(String[]::new));
  }

  private int dispatch(Kinbo kinbo, Command command, String origin, List<String> arguments) {
    try {
      return command.run(List.copyOf(arguments), out(), err(), new LocalRunner(kinbo));
    } catch (InputException | Fault explained) {
      throw explained;
    } catch (RuntimeException | LinkageError thrown) {
      throw new Fault("the " + command + " from " + origin + " threw " + thrown, thrown);
    }
  }
}
