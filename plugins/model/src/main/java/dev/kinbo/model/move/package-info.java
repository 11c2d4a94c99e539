/** The neighborhoods of every shape, and what those of one shape are made of. */
package dev.kinbo.model.move;
