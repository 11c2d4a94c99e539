/**
 * The data structures of a tour: the trip that is asked for, rings that reverse a stretch, their
 * earlier forms, and paths that grow into a tour.
 *
 * <p>A ring is an array below 4,000 cities. Above, where a reversal would move too many, it is a
 * two-level array of blocks.
 */
package dev.kinbo.tsp.tour;
