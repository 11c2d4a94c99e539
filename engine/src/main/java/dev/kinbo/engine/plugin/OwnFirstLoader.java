package dev.kinbo.engine.plugin;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Looks in its own jars before it asks its parent, so that they may hold other versions of the
 * libraries that Kinbo happens to use.
 */
class OwnFirstLoader extends URLClassLoader {
  private final List<Jar> jars;

  OwnFirstLoader(String name, List<Jar> jars, ClassLoader parent) {
    super(name, jars.stream().map(OwnFirstLoader::urlOf).toArray(URL[]::new), parent);
    this.jars = jars;
  }

  @Override
  protected final Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    synchronized (getClassLoadingLock(name)) {
      Class<?> found = findLoadedClass(name);
      if (found == null) {
        found = Host.sharedClass(name);
      }
      if (found == null && findResource(name.replace('.', '/') + ".class") != null) {
        found = findClass(name);
      }
      return found != null ? found : loadElsewhere(name);
    }
  }

  /** Loads a class that is in none of the jars. */
  Class<?> loadElsewhere(String name) throws ClassNotFoundException {
    return getParent().loadClass(name);
  }

  @Override
  public @Nullable URL getResource(String name) {
    URL own = findResource(name);
    return own != null ? own : getParent().getResource(name);
  }

  @Override
  public Enumeration<URL> getResources(String name) throws IOException {
    List<URL> all = Collections.list(findResources(name));
    ServiceLists.standIn(name, jars).ifPresent(all::add);
    all.addAll(Collections.list(getParent().getResources(name)));
    return Collections.enumeration(all);
  }

  private static URL urlOf(Jar jar) {
    try {
      return jar.path().toUri().toURL();
    } catch (MalformedURLException notAFile) {
      throw new UncheckedIOException(notAFile);
    }
  }
}
