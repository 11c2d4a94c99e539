/** Build steps that make the generated files of the archive. */
package dev.kinbo.distribution;
