package dev.kinbo.engine.plugin;

import dev.kinbo.api.Extension;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/**
 * A plugin whose classes can be loaded.
 *
 * @param layer absent if it was loaded as a plain jar
 * @param libraries the jars that it can see
 */
record Plugin(Jar jar, ClassLoader loader, Optional<ModuleLayer> layer, List<Jar> libraries) {

  /** Makes its extensions, which is the first time that its code runs. */
  List<Extension> extensions() throws ReflectiveOperationException {
    if (layer.isPresent()) {
      return ServiceLoader.load(layer.get(), Extension.class).stream()
          // It also returns the providers of the parent layers.
          .filter(provider -> loader.equals(provider.type().getClassLoader()))
          .map(ServiceLoader.Provider::get)
          .toList();
    }
    // Outside a layer, a ServiceLoader would not see what a module-info.java provides.
    List<Extension> extensions = new ArrayList<>();
    for (String provider : jar.providers()) {
      Class<? extends Extension> type = loader.loadClass(provider).asSubclass(Extension.class);
      extensions.add(type.getConstructor().newInstance());
    }
    return extensions;
  }
}
