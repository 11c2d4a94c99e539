package dev.kinbo.engine.catalog;

import dev.kinbo.api.Extension;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;

/**
 * Who gets an id that both Kinbo and a user's plugin have. The plugin does, so that no upgrade
 * breaks it, unless Kinbo has had the id from its first release. Each module lists those ids in a
 * file, as lines of kind, id and subject.
 */
public final class Precedence {
  private static final String RESERVED_IDS = "META-INF/kinbo/reserved-ids";

  private static final ClassValue<Set<String>> RESERVED =
      new ClassValue<>() {
        @Override
        protected Set<String> computeValue(Class<?> type) {
          return readReserved(type.getClassLoader());
        }
      };

  private Precedence() {}

  public static boolean isKinbos(Extension extension) {
    return isKinbos(extension.getClass());
  }

  public static boolean isKinbos(Class<?> type) {
    return type.getName().startsWith("dev.kinbo.");
  }

  /** Whether an extension is Kinbo's, and gives way to a user's. */
  public static boolean givesWay(Extension extension) {
    return isKinbos(extension)
        && !RESERVED.get(extension.getClass()).contains(line(extension, extension.subject()));
  }

  /** Whether one of Kinbo's types keeps this extension's kind and id for Kinbo's use. */
  public static boolean isReservedFor(Class<?> subject, Extension extension) {
    return isKinbos(subject) && RESERVED.get(subject).contains(line(extension, subject));
  }

  /** Of two operators that fit a state, whether the first takes the other's name there. */
  static boolean hides(Extension one, Extension other, Class<?> stateType) {
    if (!one.id().equals(other.id())
        || !one.kind().equals(other.kind())
        || isKinbos(one) == isKinbos(other)) {
      return false;
    }
    return isReservedFor(stateType, one) ? isKinbos(one) : givesWay(other);
  }

  private static String line(Extension extension, Class<?> subject) {
    return String.join(", ", extension.kind(), extension.id(), subject.getName());
  }

  private static Set<String> readReserved(ClassLoader loader) {
    Set<String> lines = new HashSet<>();
    try {
      for (URL file : Collections.list(loader.getResources(RESERVED_IDS))) {
        try (InputStream bytes = file.openStream()) {
          new String(bytes.readAllBytes(), StandardCharsets.UTF_8).lines().forEach(lines::add);
        }
      }
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
    return lines;
  }
}
