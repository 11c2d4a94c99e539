package dev.kinbo.setpartition.format;

import dev.kinbo.api.Context;
import dev.kinbo.api.Parameter;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds the places that routes start and end at, and that are no elements to be covered. */
final class Depots {
  static final Parameter<String> DEPOT =
      Parameter.text("depot", "", "An element that any number of sets may hold, or none");

  private Depots() {}

  static Set<String> among(List<List<String>> sets, String file, Context context) {
    String given = context.settings().get(DEPOT);
    if (!given.isEmpty()) {
      boolean listed = sets.stream().anyMatch(set -> set.contains(given));
      if (!listed && !given.equalsIgnoreCase("none")) {
        context.warn("depot=" + given + " has no effect: no set in " + file + " holds it.");
      }
      return listed ? Set.of(given) : Set.of();
    }
    if (sets.size() < 2) {
      return Set.of();
    }
    Set<String> ends = endsOfRoundTrips(sets);
    if (!ends.isEmpty()) {
      context.warn(
          "%s: every set ends where it starts, so %s was taken as a depot, which routes may share. If it is an element, add --set depot=none."
              .formatted(file, String.join(" and ", ends.stream().limit(3).toList())));
      return ends;
    }
    List<String> first = sets.get(0);
    for (String end : List.of(first.get(0), first.get(first.size() - 1))) {
      if (sets.size() > 2 && sets.stream().allMatch(set -> set.size() > 1 && set.contains(end))) {
        context.warn(
            "%s: every set holds %s, so no two can be chosen unless they may overlap. If it is a depot, add --set depot=%s"
                .formatted(file, end, end));
        break;
      }
    }
    return Set.of();
  }

  /** None unless every set ends as it starts, and no such end stands inside a set. */
  private static Set<String> endsOfRoundTrips(List<List<String>> sets) {
    Set<String> ends = new LinkedHashSet<>();
    for (List<String> set : sets) {
      if (set.size() < 3 || !set.get(0).equals(set.get(set.size() - 1))) {
        return Set.of();
      }
      ends.add(set.get(0));
    }
    boolean inside =
        ends.size() > 1
            && sets.stream()
                .anyMatch(set -> set.subList(1, set.size() - 1).stream().anyMatch(ends::contains));
    return inside ? Set.of() : ends;
  }
}
