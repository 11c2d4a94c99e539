package dev.kinbo.scaffold;

import dev.kinbo.api.Command;
import dev.kinbo.api.Extension;
import dev.kinbo.api.InputException;
import dev.kinbo.api.job.Runner;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** {@code kinbo new-plugin DIR --kind KIND [--shape SHAPE]}. */
public final class NewPlugin extends Command {
  private static final String DESCRIPTION = "Start a plugin, as a Maven project with tests";

  @CommandLine.Command(name = "kinbo new-plugin", description = DESCRIPTION + ".")
  private static final class Flags {
    @Parameters(paramLabel = "DIR", description = "A new folder. Its name becomes the id.")
    Path folder = Path.of("");

    @Option(
        names = "--kind",
        required = true,
        paramLabel = "KIND",
        description = "One of: ${COMPLETION-CANDIDATES}.")
    PluginKind kind = PluginKind.NEIGHBORHOOD;

    @Option(
        names = "--shape",
        paramLabel = "SHAPE",
        description = "What a problem decides: ${COMPLETION-CANDIDATES}. Default: order.")
    @Nullable Shape shape;

    @Option(
        names = {"-h", "--help"},
        usageHelp = true,
        description = "Show this help.")
    boolean help;
  }

  public NewPlugin() {
    super("new-plugin", DESCRIPTION);
  }

  @Override
  public int run(List<String> arguments, PrintWriter out, PrintWriter err, Runner local) {
    Flags flags = new Flags();
    CommandLine parser =
        new CommandLine(flags).setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
    try {
      parser.parseArgs(arguments.toArray(String[]::new));
    } catch (ParameterException misuse) {
      throw new InputException(misuse.getMessage() + "\nSee kinbo new-plugin --help.", misuse);
    }
    if (flags.help) {
      parser.usage(out);
      return 0;
    }
    Template template = Template.of(flags.kind, flags.shape);
    Path folder = flags.folder.toAbsolutePath().normalize();
    try {
      requireEmpty(folder);
      PluginName name = PluginName.of(String.valueOf(folder.getFileName()));
      requireFree(name, flags.kind);
      Project project = new Project(folder, name, template);
      project.write();
      out.printf("Wrote the %s '%s'. To build, test and run it:%n%n", flags.kind, name.id());
      project.steps().forEach(step -> out.println("  " + step));
      out.printf("%nThen edit the code in %s.%n", project.sources());
      if (Files.exists(project.javadoc())) {
        out.printf("Kinbo's Javadoc starts at %s.%n", folder.relativize(project.javadoc()));
      }
    } catch (IOException failure) {
      throw new InputException(
          "Cannot write " + folder + " (" + failure + "). Choose another folder.", failure);
    }
    return 0;
  }

  private static void requireEmpty(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> files = Files.list(folder)) {
        if (files.findAny().isPresent()) {
          throw new InputException(folder + " is not empty. Name a new folder.");
        }
      }
    }
  }

  /** A plugin replaces the built-in extension with its id, which should not happen by chance. */
  private static void requireFree(PluginName name, PluginKind kind) {
    for (Extension extension : ServiceLoader.load(Extension.class)) {
      if (extension.id().equals(name.id()) && extension.kind().equals(kind.toString())) {
        throw new InputException(
            "Kinbo already has a " + extension + ". Give the folder another name.");
      }
    }
  }
}
