package dev.kinbo.launcher;

import dev.kinbo.api.Command;
import dev.kinbo.api.InputException;
import dev.kinbo.engine.Catalog;
import dev.kinbo.engine.Fault;
import dev.kinbo.engine.Kinbo;
import dev.kinbo.launcher.command.KinboCommand;
import dev.kinbo.launcher.command.PluginsCommand;
import dev.kinbo.launcher.job.Backends;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

/** Runs the commands that plugins contribute, and lists them in the help. */
final class PluginCommands extends KinboCommand {
  @Inject Parsers parsers;
  @Inject Backends backends;

  @Parameters List<String> words = new ArrayList<>();

  @Override
  protected int run(Kinbo kinbo) {

    List<String> line = words.isEmpty() ? List.of("--help") : words;
    CommandLine builtIn = parsers.listingBuiltIn(line);
    for (Catalog.Entry entry : kinbo.catalog().entries()) {
      if (!(entry.extension() instanceof Command command)) {
        continue;
      }
      if (command.id().equals(PluginsCommand.NAME)) {
        builtIn.getCommandSpec().removeSubcommand(PluginsCommand.NAME);
      }
      if (builtIn.getSubcommands().containsKey(command.id())) {
        warn("The " + command + " from " + entry.origin() + " is hidden by Kinbo's own.");
      } else if (command.id().equals(line.get(0))) {
        return dispatch(kinbo, command, entry.origin(), line.subList(1, line.size()));
      } else {
        String description = command.description().replace("%", "%%") + ".";
        builtIn.addSubcommand(command.id(), Parsers.listing(description));
      }
    }
    CommandLine named = builtIn.getSubcommands().get(line.get(0));
    if (named != null && named.getCommand() instanceof KinboCommand command) {
      command.reuse(kinbo);
    }
    return builtIn.execute(line.toArray(String[]::new));
  }

  private int dispatch(Kinbo kinbo, Command command, String origin, List<String> arguments) {
    try {
      return command.run(List.copyOf(arguments), out(), err(), backends.localRunner(kinbo));
    } catch (InputException | Fault explained) {
      throw explained;
    } catch (RuntimeException | LinkageError thrown) {
      throw new Fault("the " + command + " from " + origin + " threw " + thrown, thrown);
    }
  }
}
