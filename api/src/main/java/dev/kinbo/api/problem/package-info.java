/**
 * What is to be solved: a {@link dev.kinbo.api.problem.Problem} checks solutions and makes a {@link
 * dev.kinbo.api.problem.SearchSpace}, which gives each thread a state. Only Kinbo implements {@link
 * dev.kinbo.api.problem.Budget}.
 */
package dev.kinbo.api.problem;
