/** Constructions: greedy, nearest-neighbor and random tours. */
package dev.kinbo.tsp.start;
