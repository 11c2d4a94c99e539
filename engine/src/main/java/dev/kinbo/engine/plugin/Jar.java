package dev.kinbo.engine.plugin;

import dev.kinbo.engine.info.JarInfo;
import dev.kinbo.engine.info.JarStatus;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A jar that has been vetted, with none of its code run.
 *
 * @param name its module's name, or else the name that Java would give it as an automatic module
 * @param descriptor absent from a plain jar
 * @param providers the classes of its extensions; a library has none
 * @param requires the modules or plugins that it cannot do without
 */
record Jar(
    Path path,
    String name,
    Optional<String> version,
    Optional<ModuleDescriptor> descriptor,
    List<String> providers,
    List<String> requires) {

  /** The modules that a module cannot do without. */
  static List<String> requiredBy(ModuleDescriptor descriptor) {
    return descriptor.requires().stream()
        .filter(
            required -> !required.modifiers().contains(ModuleDescriptor.Requires.Modifier.STATIC))
        .map(ModuleDescriptor.Requires::name)
        .sorted()
        .toList();
  }

  String fileName() {
    return path.getFileName().toString();
  }

  JarInfo info(JarStatus status, String reason) {
    return new JarInfo(fileName(), version, status, reason, requires);
  }

  boolean isPlugin() {
    return !providers.isEmpty();
  }

  /** The folder of the libraries that are this plugin's alone. */
  Path libraryFolder() {
    return path.resolveSibling(fileName().replaceFirst("\\.jar$", ".lib"));
  }
}
