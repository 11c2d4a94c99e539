package dev.kinbo.setpartition;

import java.util.Arrays;

/** A solution: the chosen columns, numbered from 0 as in the instance. Immutable. */
public final class Selection {
  /** Ascending and distinct. */
  private final int[] columns;

  public Selection(int... columns) {
    this.columns = Arrays.stream(columns).sorted().distinct().toArray();
  }

  /** A copy of the chosen columns, ascending. */
  public int[] columns() {
    return columns.clone();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Selection selection && Arrays.equals(columns, selection.columns);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(columns);
  }

  @Override
  public String toString() {
    return Arrays.toString(columns);
  }
}
