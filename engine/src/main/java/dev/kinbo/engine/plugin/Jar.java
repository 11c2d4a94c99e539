package dev.kinbo.engine.plugin;

import dev.kinbo.engine.info.JarInfo;
import dev.kinbo.engine.info.JarStatus;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleDescriptor.Version;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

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

  /** The version that ends a file's name, as in {@code my-move-1.2.jar}. */
  static final Pattern VERSION_IN_NAME = Pattern.compile("(?:-(\\d+(?:\\..*|-SNAPSHOT)?))?\\.jar$");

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

  /**
   * Goes by the declared version, and by the file's name where that is absent or the same. A jar
   * with no version at all is neither newer nor older.
   */
  boolean isNewerThan(Jar other) {
    int order = compare(version.or(this::versionInName), other.version.or(other::versionInName));
    return (order != 0 ? order : compare(versionInName(), other.versionInName())) > 0;
  }

  private Optional<String> versionInName() {
    return VERSION_IN_NAME.matcher(fileName()).results().findFirst().map(found -> found.group(1));
  }

  private static int compare(Optional<String> one, Optional<String> other) {
    try {
      return one.isEmpty() || other.isEmpty()
          ? 0
          : Version.parse(one.get()).compareTo(Version.parse(other.get()));
    } catch (IllegalArgumentException notAVersion) {
      return 0;
    }
  }

  boolean isPlugin() {
    return !providers.isEmpty();
  }

  /** The folder of the libraries that are this plugin's alone. */
  Path libraryFolder() {
    return path.resolveSibling(fileName().replaceFirst("\\.jar$", ".lib"));
  }
}
