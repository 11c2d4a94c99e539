package dev.kinbo.launcher.job;

import dev.kinbo.api.job.Backend;
import dev.kinbo.api.job.Runner;
import dev.kinbo.engine.Catalog;
import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.catalog.Choices;
import java.util.List;

/** Gives the runners on which jobs execute. */
public final class Backends {
  public LocalRunner localRunner(Kinbo kinbo) {
    return new LocalRunner(kinbo);
  }

  /** Opens the backend that a choice of the form {@code ID[=ADDRESS]} names. */
  public Backend.Pool open(String choice, Catalog catalog, Runner local) {
    List<Backend> backends =
        catalog.extensions().stream()
            .filter(Backend.class::isInstance)
            .map(Backend.class::cast)
            .toList();
    String[] parts = choice.split("=", 2);
    return Choices.pick("backend", parts[0], backends)
        .open(parts.length > 1 ? parts[1] : "", local);
  }
}
