/**
 * Strategies, the destroy and repair steps of {@code lns}, and the regions of a large matrix. An
 * iteration is 5 to 20 ms of work, counted in steps and not timed, so that a run repeats.
 *
 * <ul>
 *   <li>{@code branch-and-bound} is best at proofs, and where the relaxation is tight. {@code
 *       try-proof} is the same, but while the gap is over 8% the strategy {@code relief} gets 13 of
 *       every 14 iterations.
 *   <li>{@code enumeration} is exact too, and best at partitions of up to about 12 columns. It
 *       takes only partition rows.
 *   <li>{@code row-weighting} is best at weak relaxations, at covers, and at a first feasible
 *       solution. It serves pure covers, and any mix of partition and pack rows. For other mixes
 *       the slower, generic {@code weighting} takes its place.
 *   <li>{@code patches} frees some linked rows, and all that are badly served, and partitions them
 *       anew by enumeration. When that stops gaining, it bans one column and takes the next best.
 *       It is best at long columns. With cover rows, {@code lns} takes its place.
 *   <li>{@code lns} closes the last gap. It drops {@code related} or {@code random} columns, and
 *       completes the rest by a bounded {@code exact} search, by a {@code dive}, or from the {@code
 *       elite} columns of the good solutions met.
 * </ul>
 */
package dev.kinbo.setpartition.search;
