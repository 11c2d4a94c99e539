package dev.kinbo.distribution;

import dev.kinbo.launcher.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Run by the build: writes the completion script for bash and zsh to the given file. */
final class Completion {
  private Completion() {}

  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    // This command is a plugin, so the launcher does not know its flags.
    CommandSpec newPlugin =
        CommandSpec.forAnnotatedObject(Class.forName("dev.kinbo.scaffold.NewPlugin$Flags"));
    newPlugin.remove(newPlugin.findOption("--help")); // It inherits the launcher's.
    CommandLine kinbo = new CommandLine(Main.class).addSubcommand("new-plugin", newPlugin);
    Files.writeString(Path.of(arguments[0]), AutoComplete.bash("kinbo", kinbo));
  }
}
