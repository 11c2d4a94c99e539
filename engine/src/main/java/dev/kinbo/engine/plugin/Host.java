package dev.kinbo.engine.plugin;

import dev.kinbo.api.Extension;
import java.lang.module.FindException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the running Kinbo offers to plugins. */
final class Host {
  /** The name of the SPI's module, and of its top package. */
  static final String API = "dev.kinbo.api";

  private static final Set<String> SPI_MODULES = Set.of(API, "org.jspecify");
  private static final Module ENGINE = Host.class.getModule();

  private Host() {}

  /** Whether Kinbo is on the module path. If not, there is no layer for plugins to build on. */
  static boolean isModular() {
    return ENGINE.isNamed();
  }

  static ModuleLayer layer() {
    return isModular() ? ENGINE.getLayer() : ModuleLayer.boot();
  }

  static ClassLoader loader() {
    return Host.class.getClassLoader();
  }

  /** Whether a module's types pass between Kinbo and plugins, so that there must be only one. */
  static boolean shares(String module) {
    return SPI_MODULES.contains(module)
        || layer().findModule(module).map(Module::getDescriptor).stream()
            .flatMap(descriptor -> descriptor.requires().stream())
            .anyMatch(required -> required.name().equals(API));
  }

  /**
   * The class that a plugin must use even if it brings a copy: one of the JDK's, or one that passes
   * between Kinbo and plugins. Null for any other, such as one of Kinbo's libraries.
   */
  static @Nullable Class<?> sharedClass(String name) {
    ClassLoader platform = ClassLoader.getPlatformClassLoader();
    try {
      if (name.startsWith("dev.kinbo.")) {
        return loader().loadClass(name);
      }
      // The platform loader also answers for the application's modules.
      Class<?> type = platform.loadClass(name);
      boolean ofJdk = type.getClassLoader() == null || platform.equals(type.getClassLoader());
      return ofJdk || shares(type.getModule().getName()) ? type : null;
    } catch (ClassNotFoundException absent) {
      return null;
    }
  }

  /** The SPI's version, unless it was repackaged without its module descriptor. */
  static Optional<String> apiVersion() {
    if (isModular()) {
      return Extension.class.getModule().getDescriptor().rawVersion();
    }
    CodeSource source = Extension.class.getProtectionDomain().getCodeSource();
    if (source == null || !source.getLocation().getProtocol().equals("file")) {
      return Optional.empty();
    }
    try {
      return ModuleFinder.of(Path.of(source.getLocation().toURI()))
          .find(API)
          .map(module -> module.descriptor())
          .flatMap(ModuleDescriptor::rawVersion);
    } catch (URISyntaxException | FindException unreadable) {
      return Optional.empty();
    }
  }
}
