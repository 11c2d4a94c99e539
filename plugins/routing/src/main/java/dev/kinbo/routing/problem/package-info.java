/** The problem as Kinbo sees it, and its generator. */
package dev.kinbo.routing.problem;
