package dev.kinbo.tsp.places;

import dev.kinbo.api.Context;
import dev.kinbo.api.io.Names;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The names that tables give to cities. */
final class PlaceNames {

  private PlaceNames() {}

  /**
   * Names the cities, each differently, since a solution knows them by name alone. An empty name
   * becomes the city's position, and a repeated one gets a number.
   */
  static Places apply(Places places, List<String> names, Context context) {
    if (names.stream().allMatch(String::isEmpty)) {
      return places;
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
      context.warn(
          "Some names repeat, and were numbered, as in " + Names.quote(example + " (2)") + ".");
    }
    return places.withNames(distinct);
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
                .formatted(file, Names.quote(other), Names.quote(name)));
        return;
      }
    }
  }
}
