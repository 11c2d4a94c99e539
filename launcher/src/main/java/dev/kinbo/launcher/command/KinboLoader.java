package dev.kinbo.launcher.command;

import dev.kinbo.engine.Kinbo;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Makes a {@link Kinbo} with the plugins of the installation, and those of further folders. */
public final class KinboLoader {
  public Kinbo load(List<Path> furtherFolders) {
    List<Path> folders = new ArrayList<>(furtherFolders);
    String home = System.getProperty("kinbo.home");
    if (home != null && Files.isDirectory(Path.of(home, "plugins"))) {
      folders.add(0, Path.of(home, "plugins"));
    }
    return Kinbo.withPlugins(folders);
  }
}
