package dev.kinbo.setpartition;

import dev.kinbo.api.problem.Objective;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A set problem: choose columns of least total cost so that each row lies in as many of them as its
 * sense asks. {@link SetBuilder} makes one. Immutable.
 */
public final class SetInstance {
  /**
   * What is kept of the file, whatever the settings then ask.
   *
   * @param unsorted the elements in the order given, for the columns that differ from the matrix,
   *     which holds them sorted. Label number i is ~i
   */
  record Origin(
      Ids rows,
      Ids columns,
      Map<Integer, int[]> unsorted,
      List<String> labels,
      boolean sensesStated,
      long uncertainty) {}

  private final SetMatrix matrix;
  private final Objective objective;
  private final long constant;
  private final Origin origin;

  SetInstance(SetMatrix matrix, Objective objective, long constant, Origin origin) {
    this.matrix = matrix;
    this.objective = objective;
    this.constant = constant;
    this.origin = origin;
  }

  /** Its costs are whole at the objective's scale, and negated if that is maximized. */
  public SetMatrix matrix() {
    return matrix;
  }

  public Objective objective() {
    return objective;
  }

  /** What every objective includes, scaled and signed as the costs are. */
  public long constant() {
    return constant;
  }

  /** Whether the file said what its rows ask, so that nothing was assumed. */
  public boolean sensesStated() {
    return origin.sensesStated();
  }

  /** How far the file's own optimum may lie beyond this instance's, at the objective's scale. */
  public long uncertainty() {
    return origin.uncertainty();
  }

  /** A row's name as a string, or else its position from 1 as a number. */
  public Object rowId(int row) {
    return origin.rows().id(row);
  }

  /** A column's name as a string, or else its position from 1 as a number. */
  public Object columnId(int column) {
    return origin.columns().id(column);
  }

  /** The columns that have these ids, with -1 for each id that is unknown. */
  public int[] findColumns(List<?> ids) {
    return origin.columns().find(ids);
  }

  /** Each of a column's rows once, in the order that they were given. */
  public int[] listedRowsOf(int column) {
    return listed(column).filter(row -> row >= 0).distinct().toArray();
  }

  /** A column's elements in the order that they were given, with any repeats and depots. */
  public List<String> elementsOf(int column) {
    return listed(column)
        .mapToObj(row -> row < 0 ? origin.labels().get(~row) : rowId(row).toString())
        .toList();
  }

  private IntStream listed(int column) {
    return IntStream.of(origin.unsorted().getOrDefault(column, matrix.rowsOf(column)));
  }

  /** The same instance with every row given one sense. */
  public SetInstance withSense(Sense sense) {
    return new SetInstance(matrix.withSense(sense), objective, constant, origin);
  }

  /** The same instance with its total maximized instead of minimized, or the other way round. */
  public SetInstance reversed() {
    Objective opposite = SetBuilder.objective(!objective.maximized(), objective.scale());
    return new SetInstance(matrix.negated(), opposite, -constant, origin);
  }
}
