package dev.kinbo.model.domain;

import dev.kinbo.api.problem.Recipe;
import java.util.List;

/** What a model decides. Each shape has a package of its own. */
public abstract class Shape {
  private final String name;
  private final String partWord;
  private final boolean hasLists;
  private final boolean placesArePositions;

  protected Shape(String name, String partWord, boolean hasLists, boolean placesArePositions) {
    this.name = name;
    this.partWord = partWord;
    this.hasLists = hasLists;
    this.placesArePositions = placesArePositions;
  }

  /** What results call a solution, as in "groups". */
  public final String name() {
    return name;
  }

  /** What results call one part. */
  public final String partWord() {
    return partWord;
  }

  /** Whether each part is a list, whose order counts and which has no value while it is empty. */
  public final boolean hasLists() {
    return hasLists;
  }

  /** Whether an item's place is its position in the only list, and not its part. */
  public final boolean placesArePositions() {
    return placesArePositions;
  }

  /** How the shape is searched by default. */
  public abstract Recipe recipe(Traits traits);

  /** The items of one part of a complete solution, in an order that the pins allow. */
  public int[] arrange(List<Integer> items, Domain domain) {
    return items.stream().mapToInt(item -> item).toArray();
  }
}
