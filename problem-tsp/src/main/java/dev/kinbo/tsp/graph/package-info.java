/**
 * The symmetric, closed graph to which every instance is reduced, so that a neighborhood is written
 * once, its lists of candidate edges, and the paths that grow into its first tours.
 *
 * <p>A path gets an extra city that joins its ends, and an asymmetric instance an entrance and an
 * exit for each city. Fixed and forbidden edges get lengths that outweigh any tour. A missing road
 * outweighs any tour on roads, so a bound that includes one proves that there is none. Cities are
 * renumbered along a Hilbert curve, for the cache.
 *
 * <p>The promising edges are those of least α-nearness. It comes from a 1-tree ascent on a sparse
 * graph of quadrant neighbors, which starts from assignment duals if distances are asymmetric. If
 * the ascent would take too much of the time that is left, the quadrant neighbors serve as they
 * are.
 *
 * <p>The ascent's own value bounds nothing, since it saw only some edges. So the Held–Karp bound is
 * computed again over all of them, where that is affordable: up to about 6,000 cities in 10 s. It
 * is mostly within 1% of the optimum, but weak on tight clusters. With no ascent there is no bound.
 */
package dev.kinbo.tsp.graph;
