/**
 * Kinbo as a library: {@link dev.kinbo.engine.Kinbo} reads a task, solves it and saves the result.
 */
package dev.kinbo.engine;
