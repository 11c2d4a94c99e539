package dev.kinbo.setpartition.relax;

import dev.kinbo.setpartition.SetMatrix;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What is left of a matrix after {@link Presolve}, and the way back to the original.
 *
 * @param originalColumns for each remaining column, its number in the original; ascending
 * @param images for each original column, its number here or its duplicate's; -1 if it is settled
 * @param forcedCost what the columns that are already settled as chosen add to every objective
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
public record PresolvedMatrix(
    SetMatrix matrix, int[] originalColumns, int[] images, int[] forcedColumns, long forcedCost) {
  /** The reduction that leaves a matrix as it is. */
  public static PresolvedMatrix none(SetMatrix matrix) {
    int[] columns = IntStream.range(0, matrix.columns()).toArray();
    return new PresolvedMatrix(matrix, columns, columns, new int[0], 0);
  }

  /** The remaining columns that stand for these original ones, each once. */
  public int[] reduce(int[] originals) {
    return Arrays.stream(originals).map(c -> images[c]).filter(c -> c >= 0).distinct().toArray();
  }

  /** A selection of remaining columns in original numbers, with the forced columns added. */
  public int[] expand(int[] columns) {
    int[] expanded = Arrays.copyOf(forcedColumns, forcedColumns.length + columns.length);
    for (int index = 0; index < columns.length; index++) {
      expanded[forcedColumns.length + index] = originalColumns[columns[index]];
    }
    return expanded;
  }
}
