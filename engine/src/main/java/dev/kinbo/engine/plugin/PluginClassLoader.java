package dev.kinbo.engine.plugin;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Loads a plugin without the module system. It looks in the plugin and its own libraries, then in
 * the plugins that it requires, then in the loose libraries, and last in Kinbo's.
 */
final class PluginClassLoader extends OwnFirstLoader {
  private final List<Plugin> required;

  private PluginClassLoader(String name, List<Jar> jars, List<Plugin> required, List<Jar> loose) {
    super(name, jars, new OwnFirstLoader("libraries", loose, Host.loader()));
    this.required = required;
  }

  static Plugin load(Jar plugin, Surroundings surroundings) {
    List<Jar> jars = new ArrayList<>(List.of(plugin));
    jars.addAll(surroundings.own());
    List<Jar> loose =
        surroundings.loose().stream()
            .map(Jar::name)
            .distinct()
            .flatMap(name -> surroundings.looseFor(plugin, name).stream())
            .toList();
    ClassLoader loader =
        new PluginClassLoader(plugin.fileName(), jars, surroundings.required(), loose);
    return new Plugin(plugin, loader, Optional.empty(), loose);
  }

  @Override
  Class<?> loadElsewhere(String name) throws ClassNotFoundException {
    for (Plugin other : required) {
      try {
        Class<?> found = other.loader().loadClass(name);
        if (!Host.loader().equals(found.getClassLoader())) {
          return found;
        }
      } catch (ClassNotFoundException absent) {
        // The next one may have it.
      }
    }
    return super.loadElsewhere(name);
  }
}
