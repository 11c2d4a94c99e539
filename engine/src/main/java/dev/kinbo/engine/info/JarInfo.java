package dev.kinbo.engine.info;

import java.util.List;
import java.util.Optional;

/**
 * A jar or module that Kinbo met.
 *
 * @param origin its file's or module's name, as in the catalog's entries
 * @param reason why it was skipped, with the remedy; empty if it was not
 * @param requires the modules and plugins that it cannot do without, as far as it could be read
 */
public record JarInfo(
    String origin,
    Optional<String> version,
    JarStatus status,
    String reason,
    List<String> requires) {
  public JarInfo {
    requires = List.copyOf(requires);
  }
}
