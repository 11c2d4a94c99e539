package dev.kinbo.routing.plan;

import dev.kinbo.model.form.Items;
import java.util.stream.IntStream;

/** One vehicle's stops in order. */
public final class Route implements Items {
  private final int vehicle;
  private final int[] stops;

  Route(int vehicle, int[] stops) {
    this.vehicle = vehicle;
    this.stops = stops;
  }

  /** The vehicle's number from 1, as results give it. */
  public int number() {
    return vehicle + 1;
  }

  @Override
  public int part() {
    return vehicle;
  }

  @Override
  public int size() {
    return stops.length;
  }

  @Override
  public int get(int position) {
    return stops[position];
  }

  public IntStream stops() {
    return IntStream.of(stops);
  }

  Route without(int stop) {
    return new Route(vehicle, stops().filter(each -> each != stop).toArray());
  }
}
