package dev.kinbo.engine.plugin;

import dev.kinbo.api.Extension;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/**
 * A plugin whose classes can be loaded.
 *
 * @param layer absent if it was loaded as a plain jar
 * @param libraries the jars that it can see
 */
record Plugin(Jar jar, ClassLoader loader, Optional<ModuleLayer> layer, List<Jar> libraries) {

  /** Makes its extensions, which is the first time that its code runs. */
  List<Extension> extensions() {
    if (layer.isPresent()) {
      return ServiceLoader.load(layer.get(), Extension.class).stream()
          // It also returns the providers of the libraries and of the parent layers.
          .filter(provider -> jar.name().equals(provider.type().getModule().getName()))
          .map(ServiceLoader.Provider::get)
          .toList();
    }
    return jar.providers().stream().map(this::make).toList();
  }

  private Extension make(String provider) {
    try {
      Class<?> type = loader.loadClass(provider);
      Optional<Method> factory = jar.descriptor().flatMap(module -> factoryOf(type));
      return (Extension)
          (factory.isPresent() ? factory.get().invoke(null) : type.getConstructor().newInstance());
    } catch (ReflectiveOperationException thrown) {
      throw new ServiceConfigurationError(provider, thrown);
    }
  }

  /** A module may provide a service by a static method, in place of a constructor. */
  private static Optional<Method> factoryOf(Class<?> type) {
    return Arrays.stream(type.getMethods())
        .filter(method -> method.getName().equals("provider") && method.getParameterCount() == 0)
        .filter(method -> Modifier.isStatic(method.getModifiers()))
        .findFirst();
  }
}
