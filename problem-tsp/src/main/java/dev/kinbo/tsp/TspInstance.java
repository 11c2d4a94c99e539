package dev.kinbo.tsp;

import dev.kinbo.tsp.metric.Distance;
import dev.kinbo.tsp.metric.Metric;
import dev.kinbo.tsp.metric.Points;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Cities to visit, numbered from 0, and the distances between them. Immutable. */
public final class TspInstance {
  /** Two cities that must be visited one after the other; in this order, if direction matters. */
  public record Edge(int from, int to) {}

  private final Metric metric;

  // Each is set only on a fresh copy, by the method that makes it.
  private int scale;
  private String unit = "";
  private List<String> names = List.of();
  private List<Edge> fixedEdges = List.of();
  private @Nullable Points drawing;
  private boolean geographic;
  private boolean closed = true;
  private OptionalInt start = OptionalInt.of(0);
  private OptionalInt end = OptionalInt.empty();

  private TspInstance(Metric metric) {
    this.metric = metric;
  }

  public static TspInstance of(Metric metric) {
    return new TspInstance(metric);
  }

  /**
   * Points in the plane, with distances rounded to whole numbers. Points that lie close together,
   * as in the unit square, need to be scaled up: see {@link #withScale}.
   */
  public static TspInstance ofPoints(double[] x, double[] y) {
    Points points = Points.of(x, y);
    return of(Distance.EUC_2D.over(points)).drawnAt(points);
  }

  /** Says that the metric's distances are in units of 10^-scale. */
  public TspInstance withScale(int scale) {
    TspInstance copy = copy();
    copy.scale = scale;
    return copy;
  }

  /** Says what lengths are measured in, such as "km", for reports. */
  public TspInstance withUnit(String unit) {
    TspInstance copy = copy();
    copy.unit = unit;
    return copy;
  }

  /** Gives each city a name of its own. */
  public TspInstance withNames(List<String> names) {
    if (names.size() != size()) {
      throw new IllegalArgumentException(names.size() + " names for " + size() + " cities");
    }
    TspInstance copy = copy();
    copy.names = List.copyOf(names);
    return copy;
  }

  public TspInstance withFixedEdges(List<Edge> edges) {
    TspInstance copy = copy();
    copy.fixedEdges = List.copyOf(edges);
    return copy;
  }

  /** Places the cities in pictures and exports. It has no effect on distances. */
  public TspInstance drawnAt(Points points) {
    TspInstance copy = copy();
    copy.drawing = points;
    copy.geographic = false;
    return copy;
  }

  /** As {@link #drawnAt}, with longitude as x and latitude as y, in decimal degrees. */
  public TspInstance mappedAt(Points longitudesAndLatitudes) {
    TspInstance copy = drawnAt(longitudesAndLatitudes);
    copy.geographic = true;
    return copy;
  }

  /** Sets the first city, in place of city 0. Only a path may leave it open. */
  public TspInstance startingAt(OptionalInt start) {
    TspInstance copy = copy();
    copy.start = start;
    return copy;
  }

  /** Asks for a path with no way back, which ends at the given city or anywhere. */
  public TspInstance asPath(OptionalInt end) {
    TspInstance copy = copy();
    copy.closed = false;
    copy.end = end;
    return copy;
  }

  public int size() {
    return metric.size();
  }

  public Metric metric() {
    return metric;
  }

  public int scale() {
    return scale;
  }

  /** What lengths are measured in, or "" if that is not known. */
  public String unit() {
    return unit;
  }

  public boolean hasNames() {
    return !names.isEmpty();
  }

  /** The city's own name, or else its position from 1. */
  public String name(int city) {
    return hasNames() ? names.get(city) : Integer.toString(city + 1);
  }

  public List<Edge> fixedEdges() {
    return fixedEdges;
  }

  public Optional<Points> drawing() {
    return Optional.ofNullable(drawing);
  }

  public boolean geographic() {
    return geographic;
  }

  public boolean closed() {
    return closed;
  }

  /** The first city, or nothing if a path may start anywhere. */
  public OptionalInt start() {
    return closed && start.isEmpty() ? OptionalInt.of(0) : start;
  }

  public OptionalInt end() {
    return end;
  }

  private TspInstance copy() {
    TspInstance copy = new TspInstance(metric);
    copy.scale = scale;
    copy.unit = unit;
    copy.names = names;
    copy.fixedEdges = fixedEdges;
    copy.drawing = drawing;
    copy.geographic = geographic;
    copy.closed = closed;
    copy.start = start;
    copy.end = end;
    return copy;
  }
}
