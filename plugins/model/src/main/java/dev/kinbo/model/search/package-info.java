/** The starts, removals, insertions and crossovers of every shape. */
package dev.kinbo.model.search;
