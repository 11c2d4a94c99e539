/**
 * The data structures of a tour: rings that reverse a stretch, their earlier forms, and paths that
 * grow into a tour.
 */
package dev.kinbo.tsp.tour;
