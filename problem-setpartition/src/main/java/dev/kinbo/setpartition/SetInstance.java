package dev.kinbo.setpartition;

import dev.kinbo.api.problem.Objective;
import java.util.List;

/**
 * A set problem: choose columns of least total cost so that each row lies in as many of them as its
 * sense asks. {@link SetBuilder} makes one. Immutable.
 *
 * @param matrix whose costs are whole at the objective's scale, and negated if it is maximized
 * @param constant what every objective includes, scaled and signed as the costs are
 * @param sensesStated whether the file said what its rows ask, so that nothing was assumed
 * @param uncertainty how far the file's own optimum may lie beyond this instance's, at that scale
 */
public record SetInstance(
    SetMatrix matrix,
    Names rowNames,
    Names columnNames,
    Objective objective,
    long constant,
    boolean sensesStated,
    ListedElements listedElements,
    long uncertainty) {

  /** An exact instance whose columns list their rows in ascending order. */
  public SetInstance(
      SetMatrix matrix,
      Names rowNames,
      Names columnNames,
      Objective objective,
      long constant,
      boolean sensesStated) {
    this(
        matrix, rowNames, columnNames, objective, constant, sensesStated, ListedElements.SORTED, 0);
  }

  /** A column's elements in the order that they were given, with any repeats and depots. */
  public List<String> elementsOf(int column) {
    return listedElements.elementsOf(column, matrix, rowNames);
  }

  /** The same instance with every row given one sense. */
  public SetInstance withSense(Sense sense) {
    return new SetInstance(
        matrix.withSense(sense),
        rowNames,
        columnNames,
        objective,
        constant,
        sensesStated,
        listedElements,
        uncertainty);
  }

  /** The same instance with its total maximized instead of minimized, or the other way round. */
  SetInstance reversed() {
    Objective opposite = SetBuilder.objective(!objective.maximized(), objective.scale());
    return new SetInstance(
        matrix.negated(),
        rowNames,
        columnNames,
        opposite,
        -constant,
        sensesStated,
        listedElements,
        uncertainty);
  }
}
