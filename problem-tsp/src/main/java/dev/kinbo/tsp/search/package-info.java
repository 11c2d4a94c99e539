/**
 * The parts that strategies call: two crossovers, and the cutting of a tour into stretches.
 *
 * <ul>
 *   <li>{@code eax} is the edge assembly crossover, which keeps the population's edge entropy high.
 *       A child takes as many AB-cycles as the budget calls for. If none pays alone, it tries
 *       blocks of cycles that mend each other's subtours.
 *   <li>{@code gpx} is the partition crossover. It suits tours that are much alike.
 *   <li>{@code segments} cuts a tour into stretches with fixed ends, each of which is a graph of
 *       its own.
 * </ul>
 */
package dev.kinbo.tsp.search;
