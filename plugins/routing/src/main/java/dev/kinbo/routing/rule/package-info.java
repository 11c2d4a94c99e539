/**
 * The rules that come with routing. Each has a plain form for the check, and most a faster one for
 * the search.
 *
 * <ul>
 *   <li>{@code capacity} is a {@code Term.sum}, and {@code roads} a {@code Term.links}.
 *   <li>{@code time-windows} is a {@code Term.twoWay} of time warp: a late vehicle is set back to
 *       the closing time, and pays the difference. Unavoidable waiting and lateness also count
 *       toward nearness.
 *   <li>{@code longest-shift} is a {@code Term.twoWay} too.
 *   <li>{@code pickup-before-delivery} judges a whole route.
 * </ul>
 */
package dev.kinbo.routing.rule;
