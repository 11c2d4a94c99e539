package dev.kinbo.engine;

import com.google.common.base.Ticker;
import com.google.inject.AbstractModule;
import jakarta.inject.Singleton;

/** Wires what reads, solves and saves a task, given a catalog. */
final class SolvingModule extends AbstractModule {
  @Override
  protected void configure() {
    bind(TaskReader.class).in(Singleton.class);
    bind(SolutionFiles.class).in(Singleton.class);
    bind(Supervisors.class).in(Singleton.class);
    bind(Ticker.class).toInstance(Ticker.systemTicker());
  }
}
