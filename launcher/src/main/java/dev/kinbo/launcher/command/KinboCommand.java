package dev.kinbo.launcher.command;

import dev.kinbo.engine.Catalog;
import dev.kinbo.engine.Kinbo;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every subcommand has: the plugins, stdout for results and stderr for the rest. */
public abstract class KinboCommand implements Callable<Integer> {
  @Spec protected CommandSpec spec = CommandSpec.create();

  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      order = 100,
      description = "Also load the jars in this folder.")
  protected List<Path> pluginFolders = new ArrayList<>();

  /** Does the command's work and returns its {@link ExitStatus} status. */
  protected abstract int run(Kinbo kinbo);

  @Override
  public final Integer call() {
    List<Path> folders = new ArrayList<>(pluginFolders);
    String home = System.getProperty("kinbo.home");
    if (home != null && Files.isDirectory(Path.of(home, "plugins"))) {
      folders.add(0, Path.of(home, "plugins"));
    }
    Kinbo kinbo = Kinbo.withPlugins(folders);
    for (Catalog.Skipped skipped : kinbo.catalog().skipped()) {
      warn("Skipped " + skipped.origin() + ": " + skipped.reason());
    }
    return run(kinbo);
  }

  protected final PrintWriter out() {
    return spec.commandLine().getOut();
  }

  protected final PrintWriter err() {
    return spec.commandLine().getErr();
  }

  protected final void warn(String message) {
    err().println("kinbo: warning: " + message);
  }
}
