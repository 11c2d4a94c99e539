package dev.kinbo.engine.plugin;

import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Loads a plugin without the module system. Its own jars come before the libraries that Kinbo
 * happens to use, so it may bring other versions of them.
 */
final class PluginClassLoader extends URLClassLoader {
  private final List<Plugin> required;

  private PluginClassLoader(String name, List<Jar> jars, List<Plugin> required, List<Jar> loose) {
    super(name, urls(jars), new URLClassLoader(urls(loose), Host.loader()));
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
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    synchronized (getClassLoadingLock(name)) {
      Class<?> found = findLoadedClass(name);
      if (found == null) {
        found = ask(name.startsWith("dev.kinbo.") ? Host.loader() : getPlatformClassLoader(), name);
      }
      if (found == null && findResource(name.replace('.', '/') + ".class") != null) {
        found = findClass(name);
      }
      for (int i = 0; found == null && i < required.size(); i++) {
        found = ask(required.get(i).loader(), name);
      }
      return found != null ? found : getParent().loadClass(name);
    }
  }

  @Override
  public @Nullable URL getResource(String name) {
    URL own = findResource(name);
    return own != null ? own : super.getResource(name);
  }

  private static @Nullable Class<?> ask(ClassLoader loader, String name) {
    try {
      return loader.loadClass(name);
    } catch (ClassNotFoundException absent) {
      return null;
    }
  }

  private static URL[] urls(List<Jar> jars) {
    URL[] urls = new URL[jars.size()];
    for (int i = 0; i < urls.length; i++) {
      try {
        urls[i] = jars.get(i).path().toUri().toURL();
      } catch (MalformedURLException notAFile) {
        throw new UncheckedIOException(notAFile);
      }
    }
    return urls;
  }
}
