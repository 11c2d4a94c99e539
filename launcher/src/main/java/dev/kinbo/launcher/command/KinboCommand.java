package dev.kinbo.launcher.command;

import dev.kinbo.engine.Catalog;
import dev.kinbo.engine.Kinbo;
import dev.kinbo.launcher.console.Console;
import jakarta.inject.Inject;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * What every subcommand has: the plugins, stdout for results and stderr for the rest.
 *
 * <p>Services are injected into fields, so that picocli alone can make a command to describe its
 * flags, as it does for shell completion.
 */
public abstract class KinboCommand implements Callable<Integer> {
  @Inject protected Console console;
  @Inject KinboLoader loader;

  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      order = 100,
      description = "Also load the jars in this folder.")
  protected List<Path> pluginFolders = new ArrayList<>();

  private @Nullable Kinbo loaded;

  /** Makes the command use plugins that have been loaded, and warned of, already. */
  public final void reuse(Kinbo kinbo) {
    loaded = kinbo;
  }

  /** Does the command's work and returns its {@link ExitStatus} status. */
  protected abstract int run(Kinbo kinbo);

  @Override
  public final Integer call() {
    if (loaded != null) {
      return run(loaded);
    }
    Kinbo kinbo = loader.load(pluginFolders);
    for (Catalog.Skipped skipped : kinbo.catalog().skipped()) {
      warn("Skipped " + skipped.origin() + ": " + skipped.reason());
    }
    return run(kinbo);
  }

  protected final PrintWriter out() {
    return console.out();
  }

  protected final PrintWriter err() {
    return console.err();
  }

  protected final void warn(String message) {
    console.warn(message);
  }
}
