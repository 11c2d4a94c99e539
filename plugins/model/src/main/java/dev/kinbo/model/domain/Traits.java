package dev.kinbo.model.domain;

import dev.kinbo.api.problem.Recipe;

/**
 * What a shape must know of a model to choose its search.
 *
 * @param fastSwaps whether a term prices shifts and swaps far faster than other moves
 * @param fastInserts whether a term prices insertions far faster than other moves
 * @param blindInsertion whether a term needs every item, and so cannot guide the insertion of
 *     several
 * @param constrainsParts whether there is a constraint that is not one of pairs
 */
public record Traits(
    boolean near,
    boolean pins,
    boolean fastSwaps,
    boolean fastInserts,
    boolean blindInsertion,
    boolean constrainsParts) {
  /** A race of these strategies, of which the first wins most often on such models. */
  public static Recipe race(String contenders, String... neighborhoods) {
    return Recipe.of("auto", neighborhoods).with("auto.contenders", contenders);
  }

  /** Where insertion is cheap, lns is so far ahead that a race could only lose time, or err. */
  public String listContenders(boolean cheapInsertion) {
    return blindInsertion ? "annealing,ils,tabu" : cheapInsertion ? "lns" : "lns,annealing,ils";
  }
}
