package dev.kinbo.engine.plugin;

import dev.kinbo.engine.catalog.ExtensionIndex;
import java.util.List;

/** What discovery found: extensions in order, and the jars or extensions that it passed over. */
public record Discovered(ExtensionIndex extensions, List<Discovered.Skip> skipped) {
  /** Something that could not be used. The reason ends with the remedy. */
  public record Skip(String origin, String reason) {}
}
