package dev.kinbo.routing.instance;

import dev.kinbo.routing.Stops;
import dev.kinbo.tsp.places.Metric;
import dev.kinbo.tsp.places.Places;
import java.math.BigDecimal;
import java.util.List;

/** The depot, the stops, the ways between them and the fleet: an instance without its rules. */
public class Network implements Stops {
  private final Travel travel;
  private final boolean numbered;
  private final Fleet fleet;
  private final int loadDecimals;

  /** The depot's, then each stop's. */
  private final Visit[] visits;

  // Copied from the records above, to spare the search a load for each leg.
  private final Metric distances;
  private final Metric times;
  private final boolean returns;

  Network(Travel travel, boolean numbered, Fleet fleet, int loadDecimals, List<Visit> visits) {
    this.travel = travel;
    this.numbered = numbered;
    this.fleet = fleet;
    this.loadDecimals = loadDecimals;
    this.visits = visits.toArray(Visit[]::new);
    distances = travel.places().metric();
    times = travel.times();
    returns = fleet.returns();
  }

  Network(Network other) {
    this(other.travel, other.numbered, other.fleet, other.loadDecimals, List.of(other.visits));
  }

  /** The depot's place, then each stop's. */
  public final Places places() {
    return travel.places();
  }

  /** Whether the names are the file's numbers. */
  public final boolean isNumbered() {
    return numbered;
  }

  /** A stop as results give it: a number or a name. */
  public final Object label(int stop) {
    return numbered ? (Object) Integer.valueOf(name(stop)) : name(stop);
  }

  /** A stop as messages name it. */
  public final String mention(int stop) {
    return numbered ? "stop " + label(stop) : "'" + label(stop) + "'";
  }

  public final Fleet fleet() {
    return fleet;
  }

  public final Visit visit(int stop) {
    return visits[stop + 1];
  }

  /** Whether times read as 08:30, and durations are minutes. */
  public final boolean isOnClock() {
    return travel.timeScale().onClock();
  }

  public final BigDecimal showDistance(long distance) {
    return Decimals.shortest(BigDecimal.valueOf(distance, places().scale()));
  }

  @Override
  public final int count() {
    return visits.length - 1;
  }

  @Override
  public final String name(int stop) {
    return places().name(stop + 1);
  }

  @Override
  public final long distance(int from, int to) {
    return returns || to != DEPOT ? distances.between(from + 1, to + 1) : 0;
  }

  @Override
  public final long travelTime(int from, int to) {
    return returns || to != DEPOT ? times.between(from + 1, to + 1) : 0;
  }

  @Override
  public final boolean hasRoad(int from, int to) {
    return (!returns && to == DEPOT)
        || (distances.hasRoad(from + 1, to + 1) && times.hasRoad(from + 1, to + 1));
  }

  @Override
  public final boolean hasEveryRoad() {
    return distances.noRoad().isEmpty() && times.noRoad().isEmpty();
  }

  @Override
  public final long demand(int stop) {
    return visit(stop).demand();
  }

  @Override
  public final long opens(int stop) {
    return visit(stop).opens();
  }

  @Override
  public final long closes(int stop) {
    return returns || stop != DEPOT ? visit(stop).closes() : UNLIMITED;
  }

  @Override
  public final long serviceTime(int stop) {
    return visit(stop).service();
  }

  @Override
  public final long capacity() {
    return fleet.capacity();
  }

  @Override
  public final long longestShift() {
    return fleet.longestShift();
  }

  @Override
  public final BigDecimal showLoad(long load) {
    return Decimals.shortest(BigDecimal.valueOf(load, loadDecimals));
  }

  @Override
  public final String showTime(long time) {
    return travel.timeScale().moment(time);
  }

  @Override
  public final BigDecimal showDuration(long duration) {
    return travel.timeScale().duration(duration);
  }
}
