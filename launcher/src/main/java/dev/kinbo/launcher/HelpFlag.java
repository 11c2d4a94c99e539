package dev.kinbo.launcher;

import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The one flag that subcommands inherit from {@code kinbo}. */
final class HelpFlag {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;
}
