package dev.kinbo.setpartition.exact;

/** One side of a branching. A decision and its opposite together lose no solution. */
sealed interface BranchConstraint {
  /** Tightens the program's bounds. */
  void apply(LinearProgram program);

  BranchConstraint opposite();

  /** Two partition rows lie in the same chosen column, or do not (Ryan and Foster). */
  record RowPair(int first, int second, boolean together) implements BranchConstraint {
    @Override
    public void apply(LinearProgram program) {
      int[] left = program.matrix.columnsOf(first);
      int[] right = program.matrix.columnsOf(second);
      int leftAt = 0;
      int rightAt = 0;
      while (leftAt < left.length || rightAt < right.length) {
        int inLeft = leftAt < left.length ? left[leftAt] : Integer.MAX_VALUE;
        int inRight = rightAt < right.length ? right[rightAt] : Integer.MAX_VALUE;
        if ((inLeft == inRight) != together) {
          program.upper[Math.min(inLeft, inRight)] = 0;
        }
        leftAt += inLeft <= inRight ? 1 : 0;
        rightAt += inRight <= inLeft ? 1 : 0;
      }
    }

    @Override
    public BranchConstraint opposite() {
      return new RowPair(first, second, !together);
    }
  }

  /** A column is chosen, or is not. */
  record FixedColumn(int column, boolean chosen) implements BranchConstraint {
    @Override
    public void apply(LinearProgram program) {
      if (!chosen) {
        program.upper[column] = 0;
        return;
      }
      program.lower[column] = 1;
      for (int row : program.matrix.rowsOf(column)) {
        if (program.matrix.sense(row).exclusive()) {
          for (int rival : program.matrix.columnsOf(row)) {
            program.upper[rival] = rival == column ? program.upper[rival] : 0;
          }
        }
      }
    }

    @Override
    public BranchConstraint opposite() {
      return new FixedColumn(column, !chosen);
    }
  }

  /** More than {@code count} columns are chosen, or at most that many. */
  record ColumnCount(int count, boolean more) implements BranchConstraint {
    @Override
    public void apply(LinearProgram program) {
      int variable = program.countVariable();
      if (more) {
        program.lower[variable] = Math.max(program.lower[variable], count + 1);
      } else {
        program.upper[variable] = Math.min(program.upper[variable], count);
      }
    }

    @Override
    public BranchConstraint opposite() {
      return new ColumnCount(count, !more);
    }
  }
}
