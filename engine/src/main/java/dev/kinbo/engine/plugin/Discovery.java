package dev.kinbo.engine.plugin;

import dev.kinbo.api.Extension;
import dev.kinbo.engine.catalog.Catalog;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.Set;

/** Finds extensions. */
public final class Discovery {
  private Discovery() {}

  /** Catalogs what the module path and the folders provide, then the given extensions. */
  public static Catalog discover(List<Path> folders, List<Extension> given) {
    ServiceLoader<Extension> loader = ServiceLoader.load(Extension.class);
    if (!folders.isEmpty() && Extension.class.getModule().isNamed()) {
      ModuleFinder jars = ModuleFinder.of(folders.toArray(Path[]::new));
      Configuration configuration =
          ModuleLayer.boot().configuration().resolveAndBind(ModuleFinder.of(), jars, Set.of());
      ClassLoader parent = Extension.class.getClassLoader();
      ModuleLayer layer = ModuleLayer.boot().defineModulesWithManyLoaders(configuration, parent);
      loader = ServiceLoader.load(layer, Extension.class);
    }
    List<Catalog.Entry> entries = new ArrayList<>();
    for (Extension extension : loader) {
      String module = extension.getClass().getModule().getName();
      entries.add(new Catalog.Entry(extension, Objects.requireNonNullElse(module, "class path")));
    }
    given.forEach(extension -> entries.add(new Catalog.Entry(extension, "the program")));
    return new Catalog(entries, List.of());
  }
}
