package dev.kinbo.engine.plugin;

import dev.kinbo.api.Extension;
import dev.kinbo.engine.catalog.ExtensionIndex;
import dev.kinbo.engine.info.JarInfo;
import dev.kinbo.engine.info.JarStatus;
import dev.kinbo.engine.thread.Watchdog;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/** Finds extensions. What cannot be used is skipped with its reason, and the rest still load. */
public final class Discovery {
  /** A ServiceLoader may meet the same error for ever, so it is not asked without end. */
  private static final int MOST_ERRORS = 100;

  private static final String CLASS_PATH = "class path";

  private final List<Path> folders;
  private final List<Extension> given;

  /** Will look in these folders, and add these extensions. */
  public Discovery(List<Path> folders, List<Extension> given) {
    this.folders = List.copyOf(folders);
    this.given = List.copyOf(given);
  }

  /**
   * Finds what the module path or class path provides, then the given extensions, then the jars in
   * the folders.
   *
   * @throws dev.kinbo.api.InputException if a folder cannot be read
   * @throws IllegalArgumentException if the id of a given extension is taken
   */
  public Discovered discover() {
    Registry registry = new Registry();
    addInstalled(registry);
    try {
      given.forEach(registry::removeTwinOf);
      registry.add(given, "the program");
    } catch (Rejection taken) {
      throw new IllegalArgumentException("In the program, " + taken.getMessage(), taken);
    }
    PluginFolders.load(folders, registry);
    return registry.discovered();
  }

  private static void addInstalled(Registry registry) {
    Iterator<ServiceLoader.Provider<Extension>> providers =
        ServiceLoader.load(Extension.class).stream().iterator();
    for (int errors = 0; errors < MOST_ERRORS; ) {
      try {
        if (!providers.hasNext()) {
          return;
        }
        add(providers.next(), registry);
      } catch (ServiceConfigurationError | LinkageError thrown) {
        String path = Host.isModular() ? "module path" : CLASS_PATH;
        registry.skip("an extension on the " + path, Rejection.of(thrown, "the " + path));
        errors++;
      }
    }
  }

  private static void add(ServiceLoader.Provider<Extension> provider, Registry registry) {
    Extension extension;
    try {
      // A thread for each of Kinbo's own extensions would slow every start.
      extension =
          ExtensionIndex.isKinbos(provider.type()) ? provider.get() : Watchdog.call(provider);
    } catch (Watchdog.Hang hang) {
      registry.skip(provider.type().getName(), Rejection.of(hang));
      return;
    }
    String origin =
        Objects.requireNonNullElse(extension.getClass().getModule().getName(), CLASS_PATH);
    try {
      registry.add(List.of(extension), origin);
      Optional<ModuleDescriptor> module =
          Optional.ofNullable(extension.getClass().getModule().getDescriptor());
      registry.record(
          new JarInfo(
              origin,
              module.flatMap(ModuleDescriptor::rawVersion),
              JarStatus.BUILT_IN,
              "",
              module.map(Jar::requiredBy).orElse(List.of())));
    } catch (Rejection taken) {
      registry.skip(origin, taken);
    }
  }
}
