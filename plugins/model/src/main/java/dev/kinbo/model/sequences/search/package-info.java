/** The neighborhoods, the crossover and the decomposition of sequences. */
package dev.kinbo.model.sequences.search;
