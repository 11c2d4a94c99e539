package dev.kinbo.routing.instance;

import dev.kinbo.tsp.metric.Metric;

/**
 * The ways between the nodes, of which the depot is the first.
 *
 * @param decimals those of a distance
 */
record Travel(Metric distances, int decimals, Metric times, TimeScale timeScale) {}
