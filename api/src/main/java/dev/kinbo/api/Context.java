package dev.kinbo.api;

import java.util.List;
import java.util.ServiceLoader;

/** What an extension is given while it prepares a solve. Safe to use from any thread. */
public interface Context {
  Settings settings();

  /** Tells the user at once of something that is probably a mistake, and how to mend it. */
  void warn(String message);

  /** Adds a line to the summary, such as how an ambiguous file was read. */
  void note(String message);

  /**
   * What the installed jars contribute to an extension point, in the order of loading. A point is
   * any subclass of {@link Extension}. A context that is not Kinbo's, as in a unit test, sees the
   * module path or class path.
   */
  default <E extends Extension> List<E> extensions(Class<E> point) {
    return ServiceLoader.load(Extension.class).stream()
        .filter(provider -> point.isAssignableFrom(provider.type()))
        .map(provider -> point.cast(provider.get()))
        .toList();
  }

  /**
   * The contribution to an extension point that has this id.
   *
   * @throws InputException if there is none; it lists those there are
   */
  default <E extends Extension> E extension(Class<E> point, String id) {
    List<E> all = extensions(point);
    for (E extension : all) {
      if (extension.id().equals(id)) {
        return extension;
      }
    }
    List<String> ids = all.stream().map(Extension::id).sorted().toList();
    throw new InputException(
        all.isEmpty()
            ? "There is no %s '%s', nor any other.".formatted(point.getSimpleName(), id)
            : "Unknown %s: '%s'. Choose from: %s."
                .formatted(all.get(0).kind(), id, String.join(", ", ids)));
  }
}
