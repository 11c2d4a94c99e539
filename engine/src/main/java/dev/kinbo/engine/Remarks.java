package dev.kinbo.engine;

import dev.kinbo.api.Context;
import dev.kinbo.engine.catalog.KeyValueSettings;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;

/** A context that collects what extensions say, each remark once. */
final class Remarks implements Context {
  private final KeyValueSettings settings;
  private final Set<String> warnings = new CopyOnWriteArraySet<>();
  private final Set<String> notes = new CopyOnWriteArraySet<>();

  Remarks(Catalog catalog, Options options) {
    settings = KeyValueSettings.of(catalog.extensions(), options.settings());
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

  void addAll(Remarks other) {
    warnings.addAll(other.warnings);
    notes.addAll(other.notes);
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  List<String> notes() {
    return List.copyOf(notes);
  }
}
