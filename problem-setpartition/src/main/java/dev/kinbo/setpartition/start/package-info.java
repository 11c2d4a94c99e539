/** Constructions: greedy and random selections. */
package dev.kinbo.setpartition.start;
