package dev.kinbo.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kinbo.api.Extension;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Compares the two lists of providers in the jar or folder that holds an extension. */
final class RegistrationCheck {
  private static final String SERVICE = Extension.class.getName();
  private static final String SERVICES_FILE = "META-INF/services/" + SERVICE;

  private RegistrationCheck() {}

  static void require(Class<?> extension) {
    URL home = extension.getProtectionDomain().getCodeSource().getLocation();
    try (URLClassLoader files = new URLClassLoader(new URL[] {home}, null);
        InputStream services = open(files, SERVICES_FILE);
        InputStream descriptor = open(files, "module-info.class")) {
      Set<String> listed = new TreeSet<>(services == null ? List.of() : names(services));
      assertTrue(
          listed.contains(extension.getName()),
          "Add " + extension.getName() + " to " + SERVICES_FILE);
      if (descriptor != null) {
        Set<String> provided = new TreeSet<>();
        ModuleDescriptor.read(descriptor).provides().stream()
            .filter(provides -> provides.service().equals(SERVICE))
            .forEach(provides -> provided.addAll(provides.providers()));
        assertEquals(listed, provided, "module-info.java must provide all of " + SERVICES_FILE);
      }
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  /** Looks in that one place only: getResource would find the JDK's own module-info.class. */
  private static @Nullable InputStream open(URLClassLoader files, String name) throws IOException {
    URL file = files.findResource(name);
    return file == null ? null : file.openStream();
  }

  private static List<String> names(InputStream services) throws IOException {
    String text = new String(services.readAllBytes(), StandardCharsets.UTF_8);
    return text.replaceAll("#.*", "")
        .lines()
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .toList();
  }
}
