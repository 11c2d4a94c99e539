/**
 * The problem: its check, report and generator, and the way in which it is searched.
 *
 * <p>After presolve, a greedy selection on rough prices is the first answer. The volume algorithm
 * then finds Lagrangian multipliers, in at most a fifth of the time that is left. They give reduced
 * costs and a first bound. Each thread runs a {@code portfolio} of the strategies in the package
 * {@code search}, and the threads share their best solutions between turns.
 *
 * <p>The shape of the matrix decides what the threads mostly run. A single thread runs both lists
 * in turns.
 *
 * <ul>
 *   <li>With cover rows: {@code branch-and-bound} and {@code lns} on the first thread, {@code
 *       row-weighting} and {@code lns} on the others.
 *   <li>With only partition rows, at most 12 for each row of a mean column: {@code
 *       branch-and-bound}, {@code lns} and {@code patches} on the first, {@code enumeration} on the
 *       second, and the rest as below.
 *   <li>With columns of 11 rows or more on average: {@code try-proof} on the first, {@code patches}
 *       on the others.
 *   <li>Otherwise: {@code try-proof} on the first, {@code row-weighting} on the others.
 * </ul>
 *
 * <p>With more than 2,500 rows there is no exact search. If there are no cover rows, {@code
 * partition} then cuts the rows into {@code regions}, and the threads search one after another as a
 * matrix of its own. A matrix in which most columns would cross a border is searched whole.
 */
package dev.kinbo.setpartition.problem;
