/** The neighborhood that packing adds to the generic swap and insert. */
package dev.kinbo.packing.move;
