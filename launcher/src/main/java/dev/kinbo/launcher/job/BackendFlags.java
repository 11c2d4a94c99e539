package dev.kinbo.launcher.job;

import dev.kinbo.api.InputException;
import dev.kinbo.api.job.Backend;
import dev.kinbo.engine.Catalog;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where runs execute. */
public final class BackendFlags {
  private static final String CLUSTER = "cluster";

  @Option(
      names = "--cluster",
      paramLabel = "HOST:PORT",
      description = "Use the workers of the cluster that has a member here. Needs its plugin.")
  @Nullable String cluster;

  @Option(
      names = "--backend",
      paramLabel = "ID[=ADDRESS]",
      description = "Use the workers of another backend (default: local).")
  String backend = LocalBackend.ID;

  public boolean isLocal() {
    return cluster == null && backend.equals(LocalBackend.ID);
  }

  public List<String> words() {
    if (cluster != null) {
      return List.of("--cluster", cluster);
    }
    return isLocal() ? List.of() : List.of("--backend", backend);
  }

  /** The backend that was asked for, as {@code ID[=ADDRESS]}. */
  public String choice(Catalog catalog) {
    if (cluster != null && !backend.equals(LocalBackend.ID)) {
      throw new InputException("Give --cluster or --backend, not both.");
    }
    if (cluster != null
        && catalog.extensions().stream()
            .noneMatch(each -> each instanceof Backend && each.id().equals(CLUSTER))) {
      throw lacksClusterPlugin("--cluster");
    }
    return cluster == null ? backend : CLUSTER + "=" + cluster;
  }

  /** The error for a flag or a command that only the cluster plugin gives. */
  public static InputException lacksClusterPlugin(String what) {
    return new InputException(
        what
            + " needs the cluster plugin. Add --plugins with the folder that holds"
            + " kinbo-cluster.jar, as docs/cluster.md shows.");
  }
}
