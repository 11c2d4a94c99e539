package dev.kinbo.setpartition.relax;

/** Lagrangian multipliers for a matrix's rows, and what they say of its columns. Immutable. */
public interface Prices {
  /** Never negative on a cover row, nor positive on a pack row. */
  double multiplier(int row);

  /** A column's cost less its rows' multipliers. Good solutions hold columns where this is low. */
  double reducedCost(int column);

  /** An estimate, from 0 to 1, of a column's value in the linear relaxation. */
  double usage(int column);
}
