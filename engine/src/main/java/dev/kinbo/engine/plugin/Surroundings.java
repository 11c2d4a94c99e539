package dev.kinbo.engine.plugin;

import java.lang.module.ModuleDescriptor;
import java.util.List;
import java.util.Optional;

/**
 * What one plugin may use besides Kinbo and the JDK, in order of preference.
 *
 * @param own the jars in its library folder
 * @param required the plugins that it requires
 * @param loose the libraries that lie beside the plugins
 */
record Surroundings(List<Jar> own, List<Plugin> required, List<Jar> loose) {

  /** The loose libraries of one name. More than one means different versions. */
  List<Jar> looseNamed(String name) {
    return loose.stream().filter(library -> library.name().equals(name)).toList();
  }

  /** The loose library of a name: of several, the version that its user was compiled against. */
  Optional<Jar> looseFor(Jar user, String name) {
    List<Jar> versions = looseNamed(name);
    if (versions.size() == 1) {
      return Optional.of(versions.get(0));
    }
    Optional<String> wanted =
        user.descriptor().stream()
            .flatMap(descriptor -> descriptor.requires().stream())
            .filter(requires -> requires.name().equals(name))
            .flatMap(requires -> requires.rawCompiledVersion().stream())
            .findFirst();
    return versions.stream()
        .filter(jar -> wanted.isPresent())
        .filter(jar -> jar.descriptor().flatMap(ModuleDescriptor::rawVersion).equals(wanted))
        .findFirst();
  }
}
