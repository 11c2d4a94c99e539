/**
 * The strategy {@code target-height}, which fixes a height below the best and tries to fit every
 * piece under it. The step down doubles after a success and halves after a failure. Threads share
 * their best height. Two packers take turns, and the one that succeeded last gets three quarters of
 * the work.
 *
 * <ul>
 *   <li>{@code order} is a Metropolis search on the skyline decoder's order, with {@code swap} and
 *       {@code promote}.
 *   <li>{@code beam} is a beam search on skylines. It favors large pieces placed, few segments, and
 *       little waste, counting the waste that the remaining sizes make certain. Each search is a
 *       little wider than the last and has random weights, and the pieces that one leaves out are
 *       worth more to the next. Every other search aims at the bound itself. Where up to 256 large
 *       pieces hold half of the area, the beam arranges those and the skyline decoder pours in the
 *       rest. Otherwise it takes part only up to 1,024 pieces.
 * </ul>
 *
 * <p>An iteration is one move or one node of the beam. The search also ends after fruitless work
 * that doubles with each piece, which in practice ends only instances of about 15 pieces or fewer,
 * and proves nothing.
 */
package dev.kinbo.packing.search;
