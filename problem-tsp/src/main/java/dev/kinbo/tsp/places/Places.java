package dev.kinbo.tsp.places;

import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Places, numbered from 0, and the distances between them. Immutable.
 *
 * @param scale the metric's distances are in units of 10^-scale
 * @param unit what lengths are measured in, such as "km", or "" if that is not known
 * @param names one for each place, or none
 * @param drawing where the places stand in pictures and exports. It has no effect on distances
 * @param geographic whether the drawing has longitude as x and latitude as y, in decimal degrees
 */
public record Places(
    Metric metric,
    int scale,
    String unit,
    List<String> names,
    Optional<Points> drawing,
    boolean geographic) {
  public Places {
    if (!names.isEmpty() && names.size() != metric.size()) {
      throw new IllegalArgumentException(names.size() + " names for " + metric.size() + " places");
    }
    names = List.copyOf(names);
  }

  static Places of(Metric metric) {
    return new Places(metric, 0, "", List.of(), Optional.empty(), false);
  }

  /** Takes over a square array of whole distances from row to column. NaN is a missing road. */
  public static Places ofMatrix(double[][] rows) {
    return of(new Matrix(rows));
  }

  /** Straight lines in the plane, rounded up, half up or down to so many decimals. */
  public static Places inPlane(Points points, int decimals, RoundingMode rounding) {
    Points scaled = points.times(Math.pow(10, decimals));
    return of(new PlaneMetric(scaled, rounding)).withScale(decimals).drawnAt(points);
  }

  Places withScale(int other) {
    return new Places(metric, other, unit, names, drawing, geographic);
  }

  public Places withUnit(String other) {
    return new Places(metric, scale, other, names, drawing, geographic);
  }

  public Places withNames(List<String> others) {
    return new Places(metric, scale, unit, others, drawing, geographic);
  }

  Places drawnAt(Points points) {
    return new Places(metric, scale, unit, names, Optional.of(points), false);
  }

  Places mappedAt(Points longitudesAndLatitudes) {
    return new Places(metric, scale, unit, names, Optional.of(longitudesAndLatitudes), true);
  }

  /** Some of the places, numbered by their position in the array. */
  public Places select(int[] places) {
    List<String> kept = Arrays.stream(places).mapToObj(this::name).toList();
    return new Places(
        metric.select(places),
        scale,
        unit,
        kept,
        drawing.map(all -> all.select(places)),
        geographic);
  }

  public int size() {
    return metric.size();
  }

  public boolean hasNames() {
    return !names.isEmpty();
  }

  /** The place's own name, or else its position from 1. */
  public String name(int place) {
    return hasNames() ? names.get(place) : Integer.toString(place + 1);
  }

  /** A new map from each {@link #name} to its place. */
  public Map<String, Integer> byName() {
    Map<String, Integer> places = new HashMap<>();
    for (int place = 0; place < size(); place++) {
      places.put(name(place), place);
    }
    return places;
  }

  /** Whether the places lie so close together that many of their distances round to 0 or 1. */
  public boolean roundsCoarsely() {
    return CoarseRounding.affects(metric);
  }
}
