package dev.kinbo.tsp.format;

import dev.kinbo.api.Context;
import dev.kinbo.tsp.TspInstance;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The names that tables give to cities. */
final class CityNames {
  private static final int EXCERPT_CHARS = 40;
  private static final int MOST_QUOTED = 8;

  private CityNames() {}

  /**
   * Names the cities, each differently, since a solution knows them by name alone. An empty name
   * becomes the city's position, and a repeated one gets a number.
   */
  static TspInstance apply(TspInstance instance, List<String> names, Context context) {
    if (names.stream().allMatch(String::isEmpty)) {
      return instance;
    }
    Set<String> taken = new HashSet<>();
    Map<String, Integer> lastNumber = new HashMap<>();
    List<String> distinct = new ArrayList<>(names.size());
    for (String given : names) {
      String base = given.isEmpty() ? Integer.toString(distinct.size() + 1) : given;
      String name = base;
      while (!taken.add(name)) {
        name = base + " (" + (1 + lastNumber.merge(base, 1, Integer::sum)) + ")";
      }
      distinct.add(name);
    }
    if (!lastNumber.isEmpty()) {
      String example = lastNumber.keySet().iterator().next();
      context.warn("Some names repeat, and were numbered, as in " + quote(example + " (2)") + ".");
    }
    return instance.withNames(distinct);
  }

  /** Where cities are known by name alone, a slip in one makes another city. */
  static void warnOfLookalikes(List<String> names, String file, Context context) {
    Map<String, String> byKey = new HashMap<>();
    for (String name : names) {
      String folded = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
      String other = byKey.putIfAbsent(folded.replaceAll("\\s|\\.0*$", ""), name);
      if (other != null) {
        context.warn(
            "%s: %s and %s were taken as two cities. If they are one, spell them alike."
                .formatted(file, quote(other), quote(name)));
        return;
      }
    }
  }

  static Map<String, Integer> cities(TspInstance instance) {
    Map<String, Integer> cities = new HashMap<>();
    for (int city = 0; city < instance.size(); city++) {
      cities.put(instance.name(city), city);
    }
    return cities;
  }

  /** The first few of a file's texts, made fit for a message. */
  static String quoteSome(Collection<String> texts) {
    String some =
        texts.stream().limit(MOST_QUOTED).map(CityNames::quote).collect(Collectors.joining(", "));
    return texts.size() > MOST_QUOTED
        ? some + " and " + (texts.size() - MOST_QUOTED) + " more"
        : some;
  }

  /** A file's text, made fit for a message. */
  static String quote(String text) {
    String excerpt =
        text.length() > EXCERPT_CHARS ? text.substring(0, EXCERPT_CHARS) + "..." : text;
    return "'" + excerpt.replaceAll("\\p{Cc}", " ") + "'";
  }
}
