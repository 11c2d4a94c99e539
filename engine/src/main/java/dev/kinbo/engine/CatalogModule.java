package dev.kinbo.engine;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import dev.kinbo.engine.plugin.Discovered;
import dev.kinbo.engine.plugin.Discovery;
import jakarta.inject.Singleton;

/** Wires the finding of extensions. */
final class CatalogModule extends AbstractModule {
  private final Discovery discovery;

  CatalogModule(Discovery discovery) {
    this.discovery = discovery;
  }

  @Override
  protected void configure() {
    bind(Discovery.class).toInstance(discovery);
  }

  @Provides
  @Singleton
  static Catalog catalog(Discovery discovery) {
    Discovered found = discovery.discover();
    return new Catalog(found.extensions(), found.jars());
  }
}
