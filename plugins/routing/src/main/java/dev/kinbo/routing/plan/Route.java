package dev.kinbo.routing.plan;

import dev.kinbo.model.form.Items;
import java.util.List;

/**
 * One vehicle's stops in order.
 *
 * @param part the vehicle, from 0
 */
public record Route(int part, List<Integer> stops) implements Items {

  /** The vehicle's number from 1, as results give it. */
  public int number() {
    return part + 1;
  }

  @Override
  public int size() {
    return stops.size();
  }

  @Override
  public int get(int position) {
    return stops.get(position);
  }

  Route without(int stop) {
    return new Route(part, stops.stream().filter(each -> each != stop).toList());
  }
}
