/** The parts that strategies call: two crossovers, and the cutting of a tour into stretches. */
package dev.kinbo.tsp.search;
