/**
 * The traveling salesman problem: its instance, its solution, and the state that a search changes.
 */
package dev.kinbo.tsp;
