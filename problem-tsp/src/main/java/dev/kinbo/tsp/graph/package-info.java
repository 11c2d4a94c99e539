/**
 * The symmetric, closed graph to which every instance is reduced, and its lists of candidate edges.
 */
package dev.kinbo.tsp.graph;
