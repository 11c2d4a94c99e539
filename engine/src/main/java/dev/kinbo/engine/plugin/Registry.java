package dev.kinbo.engine.plugin;

import dev.kinbo.api.Extension;
import dev.kinbo.api.problem.Problem;
import dev.kinbo.engine.Catalog;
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

  private final Map<Key, Catalog.Entry> entries = new LinkedHashMap<>();
  private final List<Catalog.Skipped> skipped = new ArrayList<>();

  /** Adds all of the extensions, or none: half a plugin would be harder to understand. */
  void add(List<Extension> extensions, String origin) throws Rejection {
    Map<Key, Catalog.Entry> added = new LinkedHashMap<>();
    for (Extension extension : extensions) {
      Key key = Key.of(extension);
      Catalog.Entry holder = entries.getOrDefault(key, added.get(key));
      if (holder != null) {
        throw new Rejection(
            "the id of its %s is taken by %s. Give it another, or remove one of the two.",
            extension, holder.origin());
      }
      added.put(key, new Catalog.Entry(extension, origin));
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
    skipped.add(new Catalog.Skipped(origin, String.valueOf(rejection.getMessage())));
  }

  Catalog toCatalog() {
    return new Catalog(List.copyOf(entries.values()), skipped);
  }
}
