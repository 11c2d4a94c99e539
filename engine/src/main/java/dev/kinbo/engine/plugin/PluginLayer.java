package dev.kinbo.engine.plugin;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Throwables;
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

  static Plugin load(Jar plugin, Surroundings surroundings) throws Rejection {
    return new PluginLayer(plugin, surroundings).define();
  }

  private Plugin define() throws Rejection {
    gatherParents();
    gatherMembers();
    try {
      ModuleFinder finder = ModuleFinder.of(members.stream().map(Jar::path).toArray(Path[]::new));
      Configuration configuration =
          Configuration.resolve(
              finder,
              parents.stream().map(ModuleLayer::configuration).toList(),
              ModuleFinder.of(),
              finder.findAll().stream().map(module -> module.descriptor().name()).toList());
      ModuleLayer layer =
          ModuleLayer.defineModulesWithManyLoaders(configuration, parents, Host.loader()).layer();
      return new Plugin(
          plugin,
          layer.findLoader(plugin.name()),
          Optional.of(layer),
          List.copyOf(members.subList(1, members.size())));
    } catch (FindException | ResolutionException | LayerInstantiationException conflict) {
      throw new Rejection(
          JarStatus.CONFLICTING_DEPENDENCIES,
          "it does not fit together with its libraries: %s. Mend the jars in %s, or build it with"
              + " no module-info.java.",
          Throwables.getCausalChain(conflict).stream()
              .map(Throwable::getMessage)
              .collect(joining(": ")),
          plugin.libraryFolder());
    }
  }

  private void gatherParents() throws Rejection {
    for (Plugin required : surroundings.required()) {
      if (required.layer().isEmpty()) {
        throw new Rejection(
            JarStatus.CONFLICTING_DEPENDENCIES,
            "a module cannot require the plain plugin %s. Give both a module-info.java, or neither.",
            required.jar().fileName());
      }
      parents.add(required.layer().get());
    }
    parents.add(Host.layer());
  }

  private void gatherMembers() throws Rejection {
    members.add(plugin);
    members.addAll(surroundings.own());
    for (int next = 0; next < members.size(); next++) {
      Jar member = members.get(next);
      for (String name : member.requires()) {
        if (members.stream().noneMatch(jar -> jar.name().equals(name))
            && parents.stream().noneMatch(parent -> parent.findModule(name).isPresent())) {
          members.add(library(name, member));
        }
      }
    }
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
