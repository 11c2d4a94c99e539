/**
 * The data structures of a tour: the trip that is asked for, rings that reverse a stretch, and
 * their earlier forms.
 *
 * <p>A ring is an array below 4,000 cities. Above, where a reversal would move too many, it is a
 * two-level array of blocks.
 */
package dev.kinbo.tsp.tour;
