package dev.kinbo.model.domain;

import dev.kinbo.api.problem.Recipe;
import java.util.List;

/** What a model decides. Each shape has a package of its own. */
public interface Shape {
  /** What results call a solution, as in "groups". */
  String name();

  /** What results call one part. */
  String partWord();

  /** Whether each part is a list, whose order counts and which has no value while it is empty. */
  boolean hasLists();

  /** Whether an item's place is its position in the only list, and not its part. */
  boolean placesArePositions();

  /** How the shape is searched by default. */
  Recipe recipe(Traits traits);

  /** The items of one part of a complete solution, in an order that the pins allow. */
  default int[] arrange(List<Integer> items, Domain domain) {
    return items.stream().mapToInt(item -> item).toArray();
  }
}
