/**
 * Turns the values of the terms into one cost: limits, penalties and weights.
 *
 * <p>Each constraint has its own {@link dev.kinbo.model.cost.Gauge}, taken from sample solutions.
 * So its units do not change the search, and no penalty overflows.
 *
 * <p>Insertions and swaps are first bounded in bulk, term by term, and only the promising ones are
 * priced. Where a model is links and sums alone, one pass over a list finds its cheapest gap.
 */
package dev.kinbo.model.cost;
