package dev.kinbo.engine;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import dev.kinbo.engine.catalog.ExtensionIndex;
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
    ExtensionIndex index = found.extensions();
    return new Catalog(
        index.all().stream().map(each -> new Catalog.Entry(each, index.originOf(each))).toList(),
        found.jars().stream()
            .filter(jar -> jar.status().isSkipped())
            .map(each -> new Catalog.Skipped(each.origin(), each.reason()))
            .toList(),
        found.jars());
  }
}
