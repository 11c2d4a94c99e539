package dev.kinbo.engine.plugin;

import static dev.kinbo.engine.catalog.ExtensionIndex.clash;
import static dev.kinbo.engine.catalog.ExtensionIndex.isKinbos;

import dev.kinbo.api.Extension;
import dev.kinbo.engine.catalog.ExtensionIndex;
import dev.kinbo.engine.info.JarInfo;
import dev.kinbo.engine.info.JarStatus;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A catalog in the making. Only a user's extension and one of Kinbo's may have the same name. */
final class Registry {
  private final Map<Extension, String> origins = new LinkedHashMap<>();
  private final List<JarInfo> jars = new ArrayList<>();

  /** Adds all of the extensions, or none: half a plugin would be harder to understand. */
  void add(List<Extension> extensions, String origin) throws Rejection {
    for (Extension extension : extensions) {
      for (Extension holder : origins.keySet()) {
        if (clash(extension, holder) && isKinbos(extension) == isKinbos(holder)) {
          Rejection taken =
              new Rejection(
                  JarStatus.ID_TAKEN,
                  "the id of its %s is taken by %s. Give it another, or remove one of the two.",
                  extension,
                  origins.get(holder));
          extensions.forEach(origins::remove);
          throw taken;
        }
      }
      origins.put(extension, origin);
    }
  }

  /** Removes another instance of the same extension, if there is one. */
  void removeTwinOf(Extension extension) {
    origins
        .keySet()
        .removeIf(other -> other.getClass() == extension.getClass() && clash(other, extension));
  }

  /** Takes note of a jar or module that is in use, once. */
  void record(JarInfo jar) {
    if (jars.stream()
        .noneMatch(
            other -> other.origin().equals(jar.origin()) && other.status() == jar.status())) {
      jars.add(jar);
    }
  }

  void skip(Jar jar, Rejection rejection) {
    jars.add(jar.info(rejection.status, String.valueOf(rejection.getMessage())));
  }

  void skip(String origin, Rejection rejection) {
    jars.add(
        new JarInfo(
            origin,
            Optional.empty(),
            rejection.status,
            String.valueOf(rejection.getMessage()),
            List.of()));
  }

  Discovered discovered() {
    return new Discovered(new ExtensionIndex(origins), List.copyOf(jars));
  }
}
