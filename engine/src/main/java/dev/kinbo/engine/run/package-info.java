/**
 * The threads of one solve: their budget, their best solutions, and the search that operators see.
 */
package dev.kinbo.engine.run;
