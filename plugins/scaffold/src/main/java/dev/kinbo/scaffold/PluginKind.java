package dev.kinbo.scaffold;

import java.util.Locale;

/** What a new plugin may hold. Each starts as a copy of an example. */
enum PluginKind {
  NEIGHBORHOOD("relocate", "--strategy ils --neighborhoods 2-opt,%s"),
  PROBLEM("gap", "--problem %s"),
  STRATEGY("records", "--strategy %s");

  /** The example's id, which is also the last word of its package. */
  final String example;

  private final String flags;

  PluginKind(String example, String flags) {
    this.example = example;
    this.flags = flags;
  }

  String sample() {
    return this == PROBLEM ? "sample.gap" : "sample.tsp";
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
