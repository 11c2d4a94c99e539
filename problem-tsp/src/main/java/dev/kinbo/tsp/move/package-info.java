/**
 * Neighborhoods and the kick.
 *
 * <ul>
 *   <li>{@code 2-opt} and {@code 3-opt} replace at most two or three edges, over the lists of
 *       nearest neighbors and with the gain criterion. Only full lists make them exhaustive. {@code
 *       or-opt} moves a short segment.
 *   <li>{@code lk} builds Lin–Kernighan chains of sequential exchanges, Or-moves included. It
 *       follows cities through a list of pending reversals and leaves the tour alone, so a chain
 *       that fails costs no undo. It offers only improving moves, and counts one evaluation for
 *       each chain. {@code quick-lk} is the same on near cities in each quadrant, which need no
 *       ascent.
 *   <li>{@code double-bridge} cuts four edges that it finds by short random walks. From 20,000
 *       cities, successive kicks fall near each other, for the cache.
 * </ul>
 */
package dev.kinbo.tsp.move;
