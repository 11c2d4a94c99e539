/** The problem, and its generator. */
package dev.kinbo.sheets.problem;
