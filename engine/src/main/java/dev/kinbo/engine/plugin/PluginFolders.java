package dev.kinbo.engine.plugin;

import dev.kinbo.api.InputException;
import dev.kinbo.engine.info.JarStatus;
import dev.kinbo.engine.thread.Callee;
import dev.kinbo.engine.thread.Watchdog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Loads the jars in plugin folders, each plugin apart and after those that it requires. */
final class PluginFolders {
  private final Registry registry;

  /** The jars of each plugin, by its name: the newest first, and of equals the one found first. */
  private final Map<String, List<Jar>> plugins = new LinkedHashMap<>();

  private final List<Jar> libraries = new ArrayList<>();

  /** A plugin that was begun and is neither loaded nor failed is waiting for what it requires. */
  private final Set<String> begun = new HashSet<>();

  private final Set<Jar> failed = new HashSet<>();
  private final Map<String, Plugin> loaded = new HashMap<>();

  private PluginFolders(Registry registry) {
    this.registry = registry;
  }

  static void load(List<Path> folders, Registry registry) {
    Set<Path> paths = new LinkedHashSet<>();
    for (Path folder : folders) {
      try {
        paths.addAll(jarsIn(folder.toRealPath()));
      } catch (IOException unreadable) {
        throw new InputException(
            folder + " is not a folder that can be read. Name the folder that holds the jars.",
            unreadable);
      }
    }
    PluginFolders loading = new PluginFolders(registry);
    paths.forEach(loading::sort);
    loading.plugins.keySet().forEach(loading::load);
    loading.reportUnusedLibraries();
  }

  private static List<Path> jarsIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    }
  }

  /** Files a jar as a plugin or as a library. */
  private void sort(Path path) {
    try {
      sort(Vetting.vet(path));
    } catch (Rejection rejection) {
      registry.skip(path.getFileName().toString(), rejection);
    }
  }

  private void sort(Jar jar) {
    if (Host.shares(jar.name())) {
      registry.skip(
          jar,
          new Rejection(
              JarStatus.DUPLICATE,
              "Kinbo already has the module %s. Remove this copy.",
              jar.name()));
    } else if (jar.isPlugin()) {
      List<Jar> versions = plugins.computeIfAbsent(jar.name(), name -> new ArrayList<>());
      versions.add((int) versions.stream().takeWhile(each -> !jar.isNewerThan(each)).count(), jar);
    } else {
      libraries.add(jar);
    }
  }

  /** Loads the newest version of a plugin that can be loaded. */
  private void load(String name) {
    if (!begun.add(name)) {
      return;
    }
    for (Jar jar : plugins.getOrDefault(name, List.of())) {
      Plugin chosen = loaded.get(name);
      if (chosen == null) {
        load(jar);
      } else {
        registry.skip(
            jar,
            new Rejection(
                JarStatus.DUPLICATE,
                "%s is the same plugin, %s, and %s. Remove one of the two.",
                chosen.jar().path(),
                name,
                chosen.jar().isNewerThan(jar) ? "is newer" : "comes first"));
      }
    }
  }

  private void load(Jar jar) {
    try {
      Surroundings surroundings = new Surroundings(ownLibraries(jar), required(jar), libraries);
      Plugin plugin =
          PluginLayer.load(jar, surroundings)
              .orElseGet(() -> PluginClassLoader.load(jar, surroundings));
      Callee maker = new Callee(jar.fileName(), jar.fileName(), plugin.loader());
      registry.add(Watchdog.call(() -> maker.call(plugin::extensions)), jar.fileName());
      loaded.put(jar.name(), plugin);
      registry.record(jar.info(JarStatus.LOADED, ""));
    } catch (Rejection rejection) {
      fail(jar, rejection);
    } catch (Watchdog.Hang hang) {
      fail(jar, Rejection.of(hang));
    } catch (RuntimeException | Error thrown) {
      fail(jar, Rejection.of(thrown, jar.libraryFolder().toString()));
    }
  }

  private void fail(Jar jar, Rejection rejection) {
    failed.add(jar);
    registry.skip(jar, rejection);
  }

  private List<Plugin> required(Jar jar) throws Rejection {
    List<Plugin> required = new ArrayList<>();
    for (String name : jar.requires()) {
      List<Jar> versions = plugins.get(name);
      if (versions != null) {
        load(name);
        Plugin plugin = loaded.get(name);
        if (plugin == null) {
          Jar other = versions.get(versions.size() - 1);
          throw failed.contains(other)
              ? new Rejection(
                  JarStatus.MISSING_DEPENDENCY,
                  "it requires %s, which was skipped. Mend that first.",
                  other.fileName())
              : new Rejection(
                  JarStatus.CONFLICTING_DEPENDENCIES,
                  "it requires %s, which leads back to it. Break the cycle.",
                  other.fileName());
        }
        required.add(plugin);
      } else if (jar.descriptor().isEmpty() && Host.isModular() && !Host.shares(name)) {
        throw new Rejection(
            JarStatus.MISSING_DEPENDENCY,
            "it requires the plugin %s. Put that jar beside it.",
            name);
      }
    }
    return required;
  }

  /**
   * A build that copies every dependency brings Kinbo's jars and plugins too; they are left out.
   */
  private List<Jar> ownLibraries(Jar jar) throws Rejection {
    List<Jar> own = new ArrayList<>();
    Path place = jar.libraryFolder();
    try {
      for (Path path : Files.isDirectory(place) ? jarsIn(place) : List.<Path>of()) {
        place = path;
        Jar library = Vetting.vet(path);
        if (!Host.shares(library.name()) && !plugins.containsKey(library.name())) {
          own.add(library);
        }
      }
    } catch (IOException | Rejection unusable) {
      JarStatus status =
          unusable instanceof Rejection rejection ? rejection.status : JarStatus.DAMAGED;
      throw new Rejection(status, "it brings %s, but %s", place, unusable.getMessage());
    }
    return own;
  }

  /** An author who forgot to register an extension would otherwise see nothing at all. */
  private void reportUnusedLibraries() {
    for (Jar library : libraries) {
      if (loaded.values().stream().noneMatch(plugin -> plugin.libraries().contains(library))
          && failed.stream().noneMatch(plugin -> plugin.requires().contains(library.name()))) {
        registry.skip(
            library,
            new Rejection(
                JarStatus.UNUSED,
                "it provides no extension, and no plugin uses it. Name its extensions in"
                    + " module-info.java, or in META-INF/services/dev.kinbo.api.Extension."));
      } else {
        registry.record(library.info(JarStatus.LIBRARY, ""));
      }
    }
  }
}
