package dev.kinbo.launcher;

import com.google.inject.AbstractModule;
import com.google.inject.Scopes;
import picocli.CommandLine.IFactory;

/**
 * Binds what parses and runs a command line. The commands themselves are bound just in time,
 * through {@link CommandFactory}, so that a run pays for one alone. A test can still bind any of
 * them.
 */
final class CommandModule extends AbstractModule {
  @Override
  protected void configure() {
    bind(IFactory.class).to(CommandFactory.class).in(Scopes.SINGLETON);
    bind(ErrorReporter.class).in(Scopes.SINGLETON);
    bind(Parsers.class).in(Scopes.SINGLETON);
    bind(Launcher.class).in(Scopes.SINGLETON);
  }
}
