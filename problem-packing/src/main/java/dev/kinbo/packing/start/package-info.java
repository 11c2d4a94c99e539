/** Constructions: sorted and random orders of the pieces. */
package dev.kinbo.packing.start;
