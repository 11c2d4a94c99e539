/** The neighborhoods that any permutation gets. */
package dev.kinbo.engine.neighborhood;
