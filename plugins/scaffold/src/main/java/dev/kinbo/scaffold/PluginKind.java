package dev.kinbo.scaffold;

import java.util.Locale;

/** What a new plugin may hold. */
enum PluginKind {
  NEIGHBORHOOD("--strategy ils --neighborhoods 2-opt,%s"),
  PROBLEM("--problem %s"),
  RULE("--problem routing"),
  STRATEGY("--strategy %s");

  private final String flags;

  PluginKind(String flags) {
    this.flags = flags;
  }

  /** The flags of {@code kinbo solve} that put the plugin to work. */
  String flags(String id) {
    return flags.formatted(id);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
