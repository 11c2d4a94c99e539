package dev.kinbo.launcher;

import java.lang.module.ModuleDescriptor;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code kinbo} command without its subcommands, which {@link Parsers} adds as needed. */
@Command(
    name = "kinbo",
    versionProvider = RootCommand.Version.class,
    description = "A local search platform. Try: kinbo solve FILE, or kinbo help COMMAND")
class RootCommand {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Show the version.")
  boolean version;

  /** The version that the build wrote into the module, and that of Java. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String kinbo =
          Optional.ofNullable(RootCommand.class.getModule().getDescriptor())
              .flatMap(ModuleDescriptor::rawVersion)
              .orElse("(not packaged)");
      return new String[] {"kinbo " + kinbo + " on Java " + Runtime.version()};
    }
  }
}
