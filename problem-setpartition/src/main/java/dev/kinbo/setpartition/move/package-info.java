/**
 * The plain method of Umetani and Yagiura: neighborhoods and a kick for the generic strategies.
 *
 * <p>The state is any choice of columns, evaluated as the cost plus each row's weight times its
 * violation. The best feasible neighbor evaluated is kept, whether or not the search moves there.
 *
 * <ul>
 *   <li>{@code 1-flip}, {@code add} and {@code drop} add or drop one column.
 *   <li>{@code add-eject} adds a column, and drops those that it clashes with or leaves with no
 *       use.
 *   <li>{@code 2-flip} exchanges a column for a similar one.
 *   <li>{@code 4-flip} makes two such exchanges, the second for a column that the first overlaps.
 * </ul>
 */
package dev.kinbo.setpartition.move;
