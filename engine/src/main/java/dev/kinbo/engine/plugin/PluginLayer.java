package dev.kinbo.engine.plugin;

import static java.util.stream.Collectors.joining;

import dev.kinbo.engine.info.JarStatus;
import java.lang.module.Configuration;
import java.lang.module.FindException;
import java.lang.module.ModuleFinder;
import java.lang.module.ResolutionException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Loads a modular plugin, with its libraries, in a module layer of its own. */
final class PluginLayer {
  private final Jar plugin;
  private final Surroundings surroundings;
  private final List<ModuleLayer> parents = new ArrayList<>();

  /** The plugin, then its libraries. */
  private final List<Jar> members = new ArrayList<>();

  private PluginLayer(Jar plugin, Surroundings surroundings) {
    this.plugin = plugin;
    this.surroundings = surroundings;
  }

  /**
   * Empty if the module system cannot hold the plugin, which must then be loaded as a plain jar. An
   * automatic module, for one, reads all of Kinbo's modules, so no library beside it may share a
   * name or a package with those.
   */
  static Optional<Plugin> load(Jar plugin, Surroundings surroundings) throws Rejection {
    return Host.isModular()
            && plugin.descriptor().isPresent()
            && surroundings.required().stream().allMatch(other -> other.layer().isPresent())
        ? new PluginLayer(plugin, surroundings).define()
        : Optional.empty();
  }

  private Optional<Plugin> define() throws Rejection {
    surroundings.required().forEach(required -> parents.add(required.layer().orElseThrow()));
    parents.add(Host.layer());
    gatherMembers();
    try {
      ModuleFinder finder = ModuleFinder.of(members.stream().map(Jar::path).toArray(Path[]::new));
      ModuleLayer layer =
          define(
              Configuration.resolve(
                  finder,
                  parents.stream().map(ModuleLayer::configuration).toList(),
                  ModuleFinder.of(),
                  finder.findAll().stream().map(module -> module.descriptor().name()).toList()));
      return Optional.of(
          new Plugin(
              plugin,
              layer.findLoader(plugin.name()),
              Optional.of(layer),
              List.copyOf(members.subList(1, members.size()))));
    } catch (FindException | ResolutionException | LayerInstantiationException conflict) {
      return Optional.empty();
    }
  }

  /** With one loader, the context loader finds the classes and resources of every member. */
  private ModuleLayer define(Configuration modules) {
    try {
      return ModuleLayer.defineModulesWithOneLoader(modules, parents, Host.loader()).layer();
    } catch (LayerInstantiationException packageInTwoModules) {
      return ModuleLayer.defineModulesWithManyLoaders(modules, parents, Host.loader()).layer();
    }
  }

  private void gatherMembers() throws Rejection {
    members.add(plugin);
    members.addAll(surroundings.own());
    for (int next = 0; next < members.size(); next++) {
      Jar member = members.get(next);
      for (String name : member.requires()) {
        if (members.stream().noneMatch(jar -> jar.name().equals(name)) && !inherits(name, member)) {
          members.add(library(name, member));
        }
      }
    }
  }

  /** Whether a module comes from a parent. Kinbo's own libraries are the last resort. */
  private boolean inherits(String name, Jar user) {
    return parents.stream()
        .flatMap(parent -> parent.findModule(name).stream())
        .anyMatch(
            module ->
                !Host.layer().equals(module.getLayer())
                    || surroundings.looseFor(user, name).isEmpty());
  }

  private Jar library(String name, Jar user) throws Rejection {
    List<Jar> versions = surroundings.looseNamed(name);
    if (versions.isEmpty()) {
      throw ModuleFinder.ofSystem().find(name).isPresent()
          ? new Rejection(
              JarStatus.MISSING_DEPENDENCY,
              "it requires %s. Start Java with --add-modules ALL-DEFAULT.",
              name)
          : new Rejection(
              JarStatus.MISSING_DEPENDENCY,
              "it requires the module %s. Put that jar beside it, or in %s.",
              name,
              plugin.libraryFolder());
    }
    Optional<Jar> chosen = surroundings.looseFor(user, name);
    if (chosen.isPresent()) {
      return chosen.get();
    }
    throw new Rejection(
        JarStatus.CONFLICTING_DEPENDENCIES,
        "it requires %s, which is in each of %s. Put the right one in %s.",
        name,
        versions.stream().map(Jar::fileName).collect(joining(", ")),
        plugin.libraryFolder());
  }
}
