package dev.kinbo.engine.catalog;

import dev.kinbo.api.Extension;
import dev.kinbo.api.InputException;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Looks names up, and answers an unknown one with the nearest and the list of all. */
public final class Choices {
  private Choices() {}

  /** The first extension with this id. */
  public static <E extends Extension> E pick(String kind, String id, List<E> extensions) {
    return extensions.stream()
        .filter(extension -> extension.id().equals(id))
        .findFirst()
        .orElseThrow(() -> unknown(kind, id, extensions.stream().map(Extension::id).toList()));
  }

  public static InputException unknown(String what, String name, Collection<String> known) {
    SortedSet<String> choices = new TreeSet<>(known);
    String typed = name.toLowerCase(Locale.ROOT);
    LevenshteinDistance distance = LevenshteinDistance.getDefaultInstance();
    String guess =
        choices.stream()
            .min(Comparator.comparingInt(choice -> distance.apply(typed, choice)))
            .filter(choice -> distance.apply(typed, choice) <= Math.min(2, choice.length() / 2))
            .map(choice -> " Did you mean '" + choice + "'?")
            .orElse("");
    String list =
        choices.isEmpty()
            ? " There is none to choose."
            : " Choose from: " + String.join(", ", choices) + ".";
    return new InputException("Unknown " + what + ": '" + name + "'." + guess + list);
  }
}
