/**
 * Set partitioning, covering and packing: the instance, its solution, and the state that a search
 * changes.
 *
 * <p>A plugin's neighborhood declares {@link dev.kinbo.setpartition.SetState}, whose rows and
 * columns are those of the presolved matrix. {@link dev.kinbo.setpartition.SetBuilder} makes an
 * instance in memory, for {@link dev.kinbo.setpartition.problem.SetProblem} to solve.
 */
package dev.kinbo.setpartition;
