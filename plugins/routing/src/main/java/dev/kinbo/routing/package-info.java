/**
 * The extension point of vehicle routing: rules, and what they know of the stops.
 *
 * <p>Routing is a model of sequences, and has no search of its own. A {@code format} reads a file
 * into a draft, and {@code instance} applies the settings and states the model: the distance is a
 * {@code Term.links}, and each {@code rule} adds a constraint. The check in {@code plan} drives
 * each route stop by stop, and shares nothing with those terms. {@code problem} presents all this
 * to Kinbo.
 *
 * <p>Routes are not pooled for set partitioning, since 4 s more of that gained at most 0.09%.
 */
package dev.kinbo.routing;
