package dev.kinbo.setpartition.search;

import dev.kinbo.api.search.Destroy;
import dev.kinbo.api.search.Search;
import dev.kinbo.setpartition.SetMatrix;
import dev.kinbo.setpartition.relax.PricedState;
import dev.kinbo.setpartition.util.IndexSet;
import java.util.function.DoubleConsumer;
import java.util.random.RandomGenerator;

/**
 * Drops related columns (Shaw). It keeps picking a promising column through a row that is already
 * free, and drops whatever stands in that column's way, so the freed rows can be regrouped.
 */
public final class RelatedDestroy extends Destroy {

  /**
   * After so many picks that free nothing, another region is started. More keep the freed rows
   * together, and waste more picks.
   */
  private static final int PATIENCE = 20;

  public RelatedDestroy() {
    super("related", "Drop the columns that block promising ones nearby", PricedState.class);
  }

  @Override
  public DoubleConsumer bind(Search<?> search) {
    PricedState state = search.state(PricedState.class);
    return share -> new Region(state, search.random()).free(share, search);
  }

  private static final class Region {
    private final PricedState state;
    private final SetMatrix matrix;
    private final RandomGenerator random;
    private final int[] chosen;

    /** By row: 1 + a column that held it at the start, or 0. */
    private final int[] holders;

    private final IndexSet freeRows;
    private int dropsLeft;

    Region(PricedState state, RandomGenerator random) {
      this.state = state;
      this.random = random;
      matrix = state.matrix();
      chosen = state.chosenColumns();
      holders = new int[matrix.rows()];
      freeRows = new IndexSet(matrix.rows());
      for (int column : chosen) {
        for (int row : matrix.rowsOf(column)) {
          holders[row] = column + 1;
        }
      }
      for (int row = 0; row < holders.length; row++) {
        if (state.violation(row) > 0 && matrix.columnsOf(row).length > 0) {
          freeRows.add(row);
        }
      }
    }

    void free(double share, Search<?> search) {
      dropsLeft = RandomDestroy.countToDrop(share, chosen.length, search);
      int idlePicks = 0;
      while (dropsLeft > 0) {
        int before = dropsLeft;
        if (freeRows.size() == 0 || idlePicks > PATIENCE) {
          drop(chosen[random.nextInt(chosen.length)]);
        } else {
          int promising = state.prices().drawPromising(freeRows.draw(random), random);
          for (int row : matrix.rowsOf(promising)) {
            if (holders[row] > 0) {
              drop(holders[row] - 1);
            }
          }
        }
        idlePicks = dropsLeft < before ? 0 : idlePicks + 1;
      }
    }

    private void drop(int column) {
      if (dropsLeft > 0 && state.isChosen(column)) {
        dropsLeft--;
        state.flip(column);
        for (int row : matrix.rowsOf(column)) {
          if (!freeRows.contains(row)) {
            freeRows.add(row);
          }
        }
      }
    }
  }
}
