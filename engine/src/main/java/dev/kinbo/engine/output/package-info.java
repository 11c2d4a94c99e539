/** Writes text, CSV, JSON and SVG, and replaces files atomically. */
package dev.kinbo.engine.output;
