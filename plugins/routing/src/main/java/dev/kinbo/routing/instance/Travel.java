package dev.kinbo.routing.instance;

import dev.kinbo.tsp.places.Metric;

/**
 * The ways between the nodes, of which the depot is the first.
 *
 * @param decimals those of a distance
 * @param unit that of a distance, or ""
 */
record Travel(Metric distances, int decimals, String unit, Metric times, TimeScale timeScale) {}
