/** The building blocks of a neighborhood that flips columns. */
package dev.kinbo.setpartition.flip;
