/**
 * Presolve, the Lagrangian relaxation, and the heuristics that its reduced costs guide. Both the
 * first state and the strategies are built from these.
 *
 * <p>Presolve removes forced, dominated and duplicate rows and columns. The volume algorithm finds
 * the multipliers. A greedy takes the columns that they favor.
 *
 * <p>A row-weighting walk covers an uncovered row with its best column by reduced cost, and ejects
 * what is in the way, while the uncovered rows gain weight. On partitions, columns that stay chosen
 * get a discount.
 */
package dev.kinbo.setpartition.relax;
