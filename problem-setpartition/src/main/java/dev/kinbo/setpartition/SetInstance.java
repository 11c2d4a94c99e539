package dev.kinbo.setpartition;

import dev.kinbo.api.problem.Objective;

/**
 * A set problem: choose columns of least total cost so that each row lies in as many of them as its
 * sense asks. {@link SetBuilder} makes one. Immutable.
 *
 * @param matrix whose costs are whole at the objective's scale, and negated if it is maximized
 * @param constant what every objective includes, scaled and signed as the costs are
 * @param sensesStated whether the file said what its rows ask, so that nothing was assumed
 */
public record SetInstance(
    SetMatrix matrix,
    Names rowNames,
    Names columnNames,
    Objective objective,
    long constant,
    boolean sensesStated) {

  /** The same instance with every row given one sense. */
  public SetInstance withSense(Sense sense) {
    return new SetInstance(
        matrix.withSense(sense), rowNames, columnNames, objective, constant, sensesStated);
  }
}
