package dev.kinbo.launcher.job;

import dev.kinbo.api.job.Backend;
import dev.kinbo.api.job.Runner;
import dev.kinbo.engine.Catalog;
import dev.kinbo.engine.catalog.Choices;
import dev.kinbo.engine.thread.Callee;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Opens the pools of runners on which jobs execute. */
public final class Backends {
  /** Opens the backend that a choice of the form {@code ID[=ADDRESS]} names. */
  public Backend.Pool open(String choice, Catalog catalog, Runner local) {
    Map<Backend, Callee> backends = new LinkedHashMap<>();
    for (Catalog.Entry entry : catalog.entries()) {
      if (entry.extension() instanceof Backend backend) {
        backends.put(backend, Callee.of(backend, entry.origin()));
      }
    }
    String[] parts = choice.split("=", 2);
    Backend chosen = Choices.pick("backend", parts[0], List.copyOf(backends.keySet()));
    Callee callee = Objects.requireNonNull(backends.get(chosen));
    return new CalledPool(
        callee, callee.call(() -> chosen.open(parts.length > 1 ? parts[1] : "", local)));
  }

  private record CalledPool(Callee backend, Backend.Pool pool) implements Backend.Pool {
    @Override
    public List<Runner> runners() {
      return backend.call(pool::runners);
    }

    @Override
    public void close() {
      backend.run(pool::close);
    }
  }
}
