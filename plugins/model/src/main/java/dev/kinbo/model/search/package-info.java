/** The starts, removals and insertions of every shape. */
package dev.kinbo.model.search;
