package dev.kinbo.distribution;

import static java.util.stream.Collectors.toMap;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;

/** Kinbo's own modules in an installation, by name, and the bytecode of them all. */
record ShippedCode(Map<String, ModuleReference> modules, JavaClasses classes) {
  static ShippedCode of(Installation installed) throws IOException {
    Path home = installed.home();
    Map<String, ModuleReference> modules =
        ModuleFinder.of(
                home.resolve("lib"), home.resolve("plugins"), home.resolve("optional/cluster"))
            .findAll()
            .stream()
            .filter(module -> module.descriptor().name().startsWith("dev.kinbo."))
            .collect(toMap(module -> module.descriptor().name(), module -> module));
    List<JarFile> jars = new ArrayList<>();
    try {
      for (ModuleReference module : modules.values()) {
        jars.add(new JarFile(jarOf(module).toFile()));
      }
      return new ShippedCode(modules, new ClassFileImporter().importJars(jars));
    } finally {
      for (JarFile jar : jars) {
        jar.close();
      }
    }
  }

  static Path jarOf(ModuleReference module) {
    return Path.of(module.location().orElseThrow());
  }
}
