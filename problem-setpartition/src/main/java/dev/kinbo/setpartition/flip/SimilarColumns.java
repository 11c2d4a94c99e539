package dev.kinbo.setpartition.flip;

import dev.kinbo.api.Parameter;
import dev.kinbo.api.search.Search;
import dev.kinbo.setpartition.SetMatrix;
import dev.kinbo.setpartition.SetState;
import java.util.Arrays;

/**
 * For each column, those that differ from it in the fewest rows. A list is made when it is first
 * asked for, since few columns are ever chosen.
 */
public final class SimilarColumns {
  /** The length of each list. A neighborhood that uses the lists declares it as its own. */
  public static final Parameter<Integer> COUNT =
      Parameter.integer("similar", 30, 1, 10_000, "How many similar columns each column may try");

  private static final int[] UNKNOWN = {};

  private final SetMatrix matrix;
  private final int count;

  /** By column; {@link #UNKNOWN} until it is asked for. */
  private final int[][] lists;

  /** Scratch, by column: how many rows it shares with the column at hand. Zero between uses. */
  private final int[] overlaps;

  private final long[] ranking;

  public SimilarColumns(Search<?> search) {
    matrix = search.state(SetState.class).matrix();
    count = search.settings().get(COUNT);
    lists = new int[matrix.columns()][];
    Arrays.fill(lists, UNKNOWN);
    overlaps = new int[matrix.columns()];
    ranking = new long[matrix.columns()];
  }

  /**
   * Other columns that share a row with this one, the most alike first. Do not change the array.
   */
  public int[] to(int column) {
    if (lists[column] == UNKNOWN) {
      lists[column] = find(column);
    }
    return lists[column];
  }

  private int[] find(int column) {
    int size = 0;
    for (int row : matrix.rowsOf(column)) {
      for (int other : matrix.columnsOf(row)) {
        if (other != column && overlaps[other]++ == 0) {
          ranking[size++] = other;
        }
      }
    }
    for (int index = 0; index < size; index++) {
      int other = (int) ranking[index];
      long difference = matrix.rowsOf(other).length - 2L * overlaps[other];
      ranking[index] = difference << 32 | other;
      overlaps[other] = 0;
    }
    Arrays.sort(ranking, 0, size);
    return Arrays.stream(ranking, 0, Math.min(size, count)).mapToInt(key -> (int) key).toArray();
  }
}
