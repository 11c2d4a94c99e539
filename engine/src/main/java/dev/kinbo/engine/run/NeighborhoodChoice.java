package dev.kinbo.engine.run;

import java.util.List;

/**
 * What the user said of neighborhoods.
 *
 * @param exact plain ids, which replace the recipe's
 * @param added those written {@code +id}
 * @param removed those written {@code -id}, which may be guests of any kind
 */
public record NeighborhoodChoice(List<String> exact, List<String> added, List<String> removed) {
  public static NeighborhoodChoice parse(List<String> words) {
    return new NeighborhoodChoice(
        words.stream().filter(word -> !word.startsWith("+") && !word.startsWith("-")).toList(),
        after("+", words),
        after("-", words));
  }

  private static List<String> after(String sign, List<String> words) {
    return words.stream().filter(word -> word.startsWith(sign)).map(w -> w.substring(1)).toList();
  }

  boolean asksFor(String id) {
    return exact.contains(id) || added.contains(id);
  }
}
