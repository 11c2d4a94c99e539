/** Exact distances, from coordinates or from a matrix. */
package dev.kinbo.tsp.metric;
