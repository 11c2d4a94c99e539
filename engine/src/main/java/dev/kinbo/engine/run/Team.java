package dev.kinbo.engine.run;

import dev.kinbo.api.Context;
import dev.kinbo.engine.Catalog;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Task;
import dev.kinbo.engine.catalog.KeyValueSettings;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;

/** What the threads of one solve have in common. */
final class Team<X> implements Context {
  final Catalog catalog;
  final Task<?, X> task;
  final Options options;
  final Clock clock;
  final Allowance allowance;
  final Incumbent<X> incumbent;
  final Rendezvous rendezvous;
  final Set<String> warnings = new CopyOnWriteArraySet<>();
  final Set<String> notes = new CopyOnWriteArraySet<>();
  private final KeyValueSettings settings;

  Team(Catalog catalog, Task<?, X> task, Options options, Duration spent) {
    this.catalog = catalog;
    this.task = task;
    this.options = options;
    clock = new Clock(spent);
    allowance = new Allowance(options, task.objective(), clock);
    incumbent = new Incumbent<>(task, clock);
    rendezvous = new Rendezvous(options.threads());
    settings = KeyValueSettings.of(catalog.extensions(), options.settings());
    notes.addAll(task.notes());
  }

  @Override
  public KeyValueSettings settings() {
    return settings;
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }

  @Override
  public void note(String message) {
    notes.add(message);
  }
}
