package dev.kinbo.setpartition.exact;

import dev.kinbo.setpartition.util.WorkMeter;
import java.util.Arrays;

/** Which variables of a linear program are basic, and the inverse of their columns. */
final class Basis {
  private final LinearProgram program;
  private final BasisInverse inverse;

  /** The basic variable at each position. */
  private final int[] variables;

  /** The inverse of {@link #variables}; -1 for a variable that is not basic. */
  private final int[] positions;

  /** The row of the inverse that {@link #loadRow} was last asked for. */
  private final double[] row;

  private int rowEntries;

  /** The inverse times the column that {@link #loadColumn} was last asked for. */
  private final double[] column;

  Basis(LinearProgram program) {
    this.program = program;
    inverse = new BasisInverse(program.rows);
    variables = new int[program.rows];
    positions = new int[program.columns + program.rows];
    row = new double[program.rows];
    column = new double[program.rows];
    Arrays.fill(positions, -1);
    reset();
  }

  private void reset() {
    for (int variable : variables) {
      positions[variable] = -1;
    }
    for (int position = 0; position < variables.length; position++) {
      variables[position] = program.columns + position;
      positions[program.columns + position] = position;
    }
    inverse.reset();
  }

  int variableAt(int position) {
    return variables[position];
  }

  int positionOf(int variable) {
    return positions[variable];
  }

  boolean contains(int variable) {
    return positions[variable] >= 0;
  }

  int[] variables() {
    return variables.clone();
  }

  double rowNorm(int position) {
    return inverse.rowNorm(position);
  }

  /** A row of the inverse, valid until the next call. */
  double[] loadRow(int position) {
    rowEntries = inverse.copyRow(position, row);
    return row;
  }

  /** The inverse times a variable's column, valid until the next call. */
  double[] loadColumn(int variable) {
    Arrays.fill(column, 0);
    if (variable < program.columns) {
      for (int index : program.matrix.rowsOf(variable)) {
        inverse.addColumn(index, 1, column);
      }
      inverse.addColumn(program.countRow, 1, column);
    } else {
      inverse.addColumn(variable - program.columns, -1, column);
    }
    return column;
  }

  /** Subtracts the inverse times {@code vector} from {@code result}. */
  void subtractSolution(double[] vector, double[] result, WorkMeter meter) {
    long used = 0;
    for (int index = 0; index < vector.length; index++) {
      if (vector[index] != 0) {
        inverse.addColumn(index, -vector[index], result);
        used++;
      }
    }
    meter.spend(used * vector.length / 8);
  }

  /** Makes a variable basic. Its column and the position's row must be the ones last loaded. */
  void exchange(int position, int entering, WorkMeter meter) {
    inverse.exchange(position, row, column);
    positions[variables[position]] = -1;
    variables[position] = entering;
    positions[entering] = position;
    meter.spend(rowEntries * (8L + variables.length / 6) + 6L * variables.length);
  }

  /**
   * Inverts the given basis afresh, which also sheds rounding errors. A column that depends on the
   * others is left out, and a logical variable keeps its place.
   */
  void install(int[] wanted, WorkMeter meter) {
    reset();
    boolean[] settled = new boolean[variables.length];
    for (int variable : wanted) {
      if (variable >= program.columns) {
        settled[variable - program.columns] = true;
      }
    }
    for (int variable : wanted) {
      if (variable < program.columns) {
        loadColumn(variable);
        int pivot = -1;
        double largest = 1e-7;
        for (int position = 0; position < variables.length; position++) {
          if (!settled[position] && Math.abs(column[position]) > largest) {
            largest = Math.abs(column[position]);
            pivot = position;
          }
        }
        if (pivot >= 0) {
          loadRow(pivot);
          exchange(pivot, variable, meter);
          settled[pivot] = true;
        }
      }
    }
  }
}
