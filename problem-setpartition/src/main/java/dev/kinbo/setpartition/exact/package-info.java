/**
 * The searches that can prove an optimum.
 *
 * <p>Branch and bound runs a dual simplex with a dense inverse on a core of columns, which is
 * repriced and widened at every node. It branches on the number of columns, then on pairs of rows
 * (Ryan and Foster), and fixes columns by reduced cost. The simplex is never trusted: each bound is
 * recomputed as the Lagrangian function of its duals, less an allowance for rounding, and each
 * infeasible node is checked by a Farkas certificate.
 *
 * <p>Enumeration tries each column of the scarcest open row, depth first, with sets of columns held
 * as bits.
 */
package dev.kinbo.setpartition.exact;
