package dev.kinbo.tsp;

import dev.kinbo.tsp.places.Metric;
import dev.kinbo.tsp.places.Places;
import dev.kinbo.tsp.places.Points;
import dev.kinbo.tsp.tour.Edge;
import dev.kinbo.tsp.tour.Trip;
import java.math.RoundingMode;
import java.util.List;
import java.util.OptionalInt;

/** Places to visit, which are the cities from 0, and where the trip starts and ends. Immutable. */
public final class TspInstance {
  private final Places places;
  private final List<Edge> fixedEdges;
  private final boolean closed;
  private final OptionalInt start;
  private final OptionalInt end;

  private TspInstance(
      Places places, List<Edge> fixedEdges, boolean closed, OptionalInt start, OptionalInt end) {
    this.places = places;
    this.fixedEdges = List.copyOf(fixedEdges);
    this.closed = closed;
    this.start = start;
    this.end = end;
  }

  /** A round trip from the first place. */
  public static TspInstance of(Places places) {
    return new TspInstance(places, List.of(), true, OptionalInt.of(0), OptionalInt.empty());
  }

  /**
   * Points in the plane, with distances rounded to whole numbers. For points that lie close
   * together, as in the unit square, {@link Places#inPlane} keeps decimals.
   */
  public static TspInstance ofPoints(double[] x, double[] y) {
    return of(Places.inPlane(Points.of(x, y), 0, RoundingMode.HALF_UP));
  }

  /**
   * Asks for edges that every route must have.
   *
   * @hidden its types are not exported
   */
  @SuppressWarnings("InvalidBlockTag") // Error Prone does not know @hidden.
  public TspInstance withFixedEdges(List<Edge> edges) {
    return new TspInstance(places, edges, closed, start, end);
  }

  /** Sets the first city, in place of city 0. Only a path may leave it open. */
  public TspInstance startingAt(OptionalInt first) {
    return new TspInstance(places, fixedEdges, closed, first, end);
  }

  /** Asks for a path with no way back, which ends at the given city or anywhere. */
  public TspInstance asPath(OptionalInt last) {
    return new TspInstance(places, fixedEdges, false, start, last);
  }

  public Places places() {
    return places;
  }

  public int size() {
    return places.size();
  }

  public Metric metric() {
    return places.metric();
  }

  /** The city's own name, or else its position from 1. */
  public String name(int city) {
    return places.name(city);
  }

  List<Edge> fixedEdges() {
    return fixedEdges;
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

  Trip trip() {
    return new Trip(metric(), fixedEdges, closed, start(), end);
  }
}
