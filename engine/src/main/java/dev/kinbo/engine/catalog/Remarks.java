package dev.kinbo.engine.catalog;

import dev.kinbo.api.Context;
import dev.kinbo.api.Extension;
import dev.kinbo.engine.thread.Callee;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;

/** A context that collects what extensions say, each remark once. Thread-safe. */
public final class Remarks implements Context {
  private final ExtensionIndex extensions;
  private final KeyValueSettings settings;
  private final Set<String> warnings = new CopyOnWriteArraySet<>();
  private final Set<String> notes = new CopyOnWriteArraySet<>();

  public Remarks(ExtensionIndex extensions, Map<String, String> chosen) {
    this.extensions = extensions;
    settings = KeyValueSettings.of(extensions.all(), chosen);
  }

  @Override
  public KeyValueSettings settings() {
    return settings;
  }

  @Override
  public <E extends Extension> List<E> extensions(Class<E> point) {
    return extensions.ofKind(point).toList();
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }

  @Override
  public void note(String message) {
    notes.add(message);
  }

  public Callee calleeOf(Extension extension) {
    return extensions.calleeOf(extension);
  }

  public void addAll(Remarks other) {
    warnings.addAll(other.warnings);
    notes.addAll(other.notes);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }
}
