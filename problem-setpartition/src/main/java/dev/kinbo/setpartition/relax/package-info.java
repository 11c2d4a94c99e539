/**
 * Presolve, the Lagrangian relaxation, and the heuristics that its reduced costs guide: a greedy
 * and the row-weighting walks. Both the first state and the strategies are built from these.
 */
package dev.kinbo.setpartition.relax;
