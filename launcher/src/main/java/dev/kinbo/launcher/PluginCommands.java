package dev.kinbo.launcher;

import dev.kinbo.api.Command;
import dev.kinbo.api.InputException;
import dev.kinbo.engine.Catalog;
import dev.kinbo.engine.Fault;
import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.catalog.Choices;
import dev.kinbo.engine.thread.Callee;
import dev.kinbo.launcher.command.KinboCommand;
import dev.kinbo.launcher.command.PluginsCommand;
import dev.kinbo.launcher.job.BackendFlags;
import dev.kinbo.launcher.job.LocalRunner;
import dev.kinbo.launcher.process.Signals;
import dev.kinbo.launcher.process.SystemOut;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntSupplier;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

/** Runs the commands that plugins contribute, and lists them in the help. */
final class PluginCommands extends KinboCommand {
  private static final String HELP = "help";

  @Inject Parsers parsers;
  @Inject Signals signals;

  @Parameters List<String> words = new ArrayList<>();

  @Override
  protected int run(Kinbo kinbo) {
    List<String> line = asksForHelp(kinbo) ? helpLine() : words;
    CommandLine builtIn = parsers.listingBuiltIn(line);
    for (Catalog.Entry entry : kinbo.catalog().entries()) {
      if (!(entry.extension() instanceof Command command)) {
        continue;
      }
      // Kinbo's other commands are chosen before any plugin is loaded.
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
    if (named == null && !line.get(0).startsWith("-")) {
      throw unknown(line.get(0), builtIn.getSubcommands().keySet());
    }
    if (named != null && named.getCommand() instanceof KinboCommand command) {
      command.reuse(kinbo);
    }
    return builtIn.execute(line.toArray(String[]::new));
  }

  /** A plugin may have a command called help. */
  private boolean asksForHelp(Kinbo kinbo) {
    return words.isEmpty()
        || (words.get(0).equals(HELP)
            && kinbo.catalog().extensions().stream()
                .noneMatch(each -> each instanceof Command && each.id().equals(HELP)));
  }

  private List<String> helpLine() {
    boolean ofCommand = words.size() > 1 && !words.get(1).matches(HELP + "|-.*");
    return ofCommand ? List.of(words.get(1), "--help") : List.of("--help");
  }

  private static InputException unknown(String name, Set<String> commands) {
    if (name.equals("worker")) {
      return BackendFlags.lacksClusterPlugin("kinbo worker");
    }
    return new InputException(
        Choices.unknown("command", name, commands).getMessage()
            + " For a plugin's command, add --plugins with its folder.");
  }

  private int dispatch(Kinbo kinbo, Command command, String origin, List<String> arguments) {
    Callee callee = Callee.of(command, origin);
    try {
      IntSupplier run =
          () ->
              command.run(
                  List.copyOf(arguments), console.verbatimOut(), err(), new LocalRunner(kinbo));
      return signals.allowingExit(() -> callee.call(() -> SystemOut.undiverted(run)));
    } catch (InputException | Fault explained) {
      throw explained;
    } catch (RuntimeException | LinkageError thrown) {
      throw new Fault(callee.name() + " threw " + thrown, thrown);
    }
  }
}
