package dev.kinbo.launcher;

import com.google.inject.AbstractModule;
import com.google.inject.Scopes;
import dev.kinbo.launcher.command.KinboLoader;
import dev.kinbo.launcher.job.Backends;

/** Binds the ways to the engine: loading it with its plugins, and running its jobs. */
final class SolverModule extends AbstractModule {
  @Override
  protected void configure() {
    bind(KinboLoader.class).in(Scopes.SINGLETON);
    bind(Backends.class).in(Scopes.SINGLETON);
  }
}
