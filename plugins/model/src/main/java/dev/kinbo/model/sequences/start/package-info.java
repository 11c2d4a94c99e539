/** The start of sequences with a list to spare for every item. */
package dev.kinbo.model.sequences.start;
