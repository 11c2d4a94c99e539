package dev.kinbo.routing.instance;

import dev.kinbo.tsp.places.Points;
import java.util.List;
import java.util.Optional;

/**
 * What the nodes are called and where they are drawn, with the depot first.
 *
 * @param numbered whether the names are the file's numbers
 * @param geographic whether the coordinates are longitudes and latitudes
 */
public record Sites(
    List<String> names, boolean numbered, Optional<Points> coordinates, boolean geographic) {

  /** A stop as results give it: a number or a name. */
  public Object label(int stop) {
    String name = names.get(stop + 1);
    return numbered ? (Object) Integer.valueOf(name) : name;
  }

  /** A stop as messages name it. */
  public String mention(int stop) {
    return numbered ? "stop " + label(stop) : "'" + label(stop) + "'";
  }

  public double coordinate(int stop, int axis) {
    return coordinates.orElseThrow().coordinate(stop + 1, axis);
  }
}
