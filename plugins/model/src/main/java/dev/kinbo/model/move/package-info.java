/** The neighborhoods of every shape. They use only what the states export. */
package dev.kinbo.model.move;
