package dev.kinbo.engine.plugin;

import dev.kinbo.api.Extension;
import dev.kinbo.api.problem.Problem;
import dev.kinbo.engine.catalog.ExtensionIndex;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A catalog in the making, in which no two extensions answer to one name. */
final class Registry {
  private record Key(String kind, String id, Class<?> subject) {
    static Key of(Extension extension) {
      // Users name a problem before there is any subject to tell namesakes apart.
      Class<?> subject = extension instanceof Problem<?, ?> ? Object.class : extension.subject();
      return new Key(extension.kind(), extension.id(), subject);
    }
  }

  private record Registered(Extension extension, String origin) {}

  private final Map<Key, Registered> entries = new LinkedHashMap<>();
  private final List<Discovered.Skip> skipped = new ArrayList<>();

  /** Adds all of the extensions, or none: half a plugin would be harder to understand. */
  void add(List<Extension> extensions, String origin) throws Rejection {
    Map<Key, Registered> added = new LinkedHashMap<>();
    for (Extension extension : extensions) {
      Key key = Key.of(extension);
      Registered holder = entries.getOrDefault(key, added.get(key));
      if (holder != null) {
        throw new Rejection(
            "the id of its %s is taken by %s. Give it another, or remove one of the two.",
            extension, holder.origin());
      }
      added.put(key, new Registered(extension, origin));
    }
    entries.putAll(added);
  }

  /** Removes another instance of the same extension, if there is one. */
  void removeTwinOf(Extension extension) {
    entries.computeIfPresent(
        Key.of(extension),
        (key, entry) -> entry.extension().getClass() == extension.getClass() ? null : entry);
  }

  void skip(String origin, Rejection rejection) {
    skipped.add(new Discovered.Skip(origin, String.valueOf(rejection.getMessage())));
  }

  Discovered discovered() {
    Map<Extension, String> origins = new LinkedHashMap<>();
    entries.values().forEach(entry -> origins.put(entry.extension(), entry.origin()));
    return new Discovered(new ExtensionIndex(origins), List.copyOf(skipped));
  }
}
