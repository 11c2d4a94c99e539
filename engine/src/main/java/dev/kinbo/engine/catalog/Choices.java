package dev.kinbo.engine.catalog;

import dev.kinbo.api.Extension;
import dev.kinbo.api.InputException;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;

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
    String guess =
        choices.stream()
            .min(Comparator.comparingInt(choice -> editDistance(typed, choice)))
            .filter(choice -> editDistance(typed, choice) <= Math.min(2, choice.length() / 2))
            .map(choice -> " Did you mean '" + choice + "'?")
            .orElse("");
    String list =
        choices.isEmpty()
            ? " There is none to choose."
            : " Choose from: " + String.join(", ", choices) + ".";
    return new InputException("Unknown " + what + ": '" + name + "'." + guess + list);
  }

  private static int editDistance(String a, String b) {
    int[] row = new int[b.length() + 1];
    Arrays.setAll(row, j -> j);
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int substituted = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(substituted, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[b.length()];
  }
}
