package dev.kinbo.tsp.tour;

import dev.kinbo.tsp.places.Metric;
import java.util.List;
import java.util.OptionalInt;

/**
 * What a search must know of an instance.
 *
 * @param start the first city, or nothing if a path may start anywhere
 * @param end the last city of a path, or nothing
 */
public record Trip(
    Metric metric, List<Edge> fixedEdges, boolean closed, OptionalInt start, OptionalInt end) {}
