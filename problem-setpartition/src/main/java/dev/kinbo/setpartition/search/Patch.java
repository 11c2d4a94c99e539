package dev.kinbo.setpartition.search;

import dev.kinbo.setpartition.SetMatrix;
import dev.kinbo.setpartition.relax.PricedState;
import dev.kinbo.setpartition.util.IndexSet;
import java.util.random.RandomGenerator;

/**
 * Some rows of a choice of columns that do not overlap, with the chosen columns that hold them. It
 * is grown anew for each step of {@link PatchSearch}.
 */
final class Patch {

  /** So many draws that add nothing end the growth: the rows may be all that are linked. */
  private static final int PATIENCE = 50;

  /** Loose rows join every patch while they are this few. More would leave no room for others. */
  private static final int MOST_LOOSE_ROWS = 120;

  private final PricedState state;
  private final SetMatrix matrix;
  private final RandomGenerator random;
  private final int[] loose = new int[MOST_LOOSE_ROWS + 1];

  final IndexSet rows;

  /** The chosen columns that hold the rows. The first held the row that the patch grew from. */
  final IndexSet columns;

  Patch(PricedState state, RandomGenerator random) {
    this.state = state;
    this.random = random;
    matrix = state.matrix();
    rows = new IndexSet(matrix.rows());
    columns = new IndexSet(matrix.columns());
  }

  /** Starts at a row, and keeps making room for a promising column through a row that it has. */
  void grow(int seed, int size) {
    rows.clear();
    columns.clear();
    include(seed);
    for (int idle = 0; rows.size() < size && idle < PATIENCE; ) {
      int before = rows.size();
      int through = rows.draw(random);
      if (matrix.columnsOf(through).length > 0) {
        for (int row : matrix.rowsOf(state.prices().drawPromising(through, random))) {
          if (rows.size() < size) {
            include(row);
          }
        }
      }
      idle = rows.size() > before ? 0 : idle + 1;
    }
  }

  /**
   * Adds the rows that lack a column, or have one to themselves at a high reduced cost. They are
   * where most is to be gained, and they hardly lengthen a search, since any column may take them.
   */
  void addLooseRows(double highCost) {
    int count = 0;
    for (int row = 0; row < matrix.rows() && count < loose.length; row++) {
      int holder = state.soleHolder(row);
      boolean isLoose =
          state.count(row) == 0
              ? matrix.sense(row).required()
              : matrix.rowsOf(holder).length == 1 && state.prices().reducedCost(holder) > highCost;
      if (isLoose) {
        loose[count++] = row;
      }
    }
    for (int index = 0; index < count && count <= MOST_LOOSE_ROWS; index++) {
      include(loose[index]);
    }
  }

  private void include(int row) {
    if (rows.contains(row)) {
      return;
    }
    if (state.count(row) == 0) {
      rows.add(row);
      return;
    }
    columns.add(state.soleHolder(row));
    for (int held : matrix.rowsOf(state.soleHolder(row))) {
      rows.add(held);
    }
  }
}
