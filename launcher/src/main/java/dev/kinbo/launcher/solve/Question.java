package dev.kinbo.launcher.solve;

import dev.kinbo.api.Extension;
import dev.kinbo.api.problem.NamedRecipe;
import dev.kinbo.api.problem.Problem;
import dev.kinbo.engine.Catalog;
import dev.kinbo.engine.catalog.Contributions;
import dev.kinbo.engine.catalog.KeyValueSettings;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells the settings that say what is asked from those that only steer the search. */
final class Question {
  /** The problem, its formats, and what plugins add to it, such as rules. */
  private final List<Extension> authors = new ArrayList<>();

  Question(Problem<?, ?> problem, Catalog catalog) {
    authors.add(problem);
    authors.addAll(catalog.formats(problem));
    authors.addAll(Contributions.openTo(problem, catalog.extensions()));
    authors.removeIf(NamedRecipe.class::isInstance);
  }

  /** The first key that is part of the question and has another value than before. */
  Optional<String> firstChange(Map<String, String> before, Map<String, String> now) {
    return now.entrySet().stream()
        .filter(setting -> !isSame(setting.getValue(), before.get(setting.getKey())))
        .map(Map.Entry::getKey)
        .filter(key -> KeyValueSettings.isPartOfQuestion(key, authors))
        .findFirst();
  }

  private static boolean isSame(String value, @Nullable String former) {
    try {
      return former != null && new BigDecimal(value).compareTo(new BigDecimal(former)) == 0;
    } catch (NumberFormatException words) {
      return value.equals(former);
    }
  }
}
