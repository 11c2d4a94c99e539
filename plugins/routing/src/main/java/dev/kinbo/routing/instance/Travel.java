package dev.kinbo.routing.instance;

import dev.kinbo.tsp.places.Metric;
import dev.kinbo.tsp.places.Places;

/** The nodes, of which the depot is the first, with the distances and the times between them. */
record Travel(Places places, Metric times, TimeScale timeScale) {}
