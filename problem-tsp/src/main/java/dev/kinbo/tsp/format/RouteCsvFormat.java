package dev.kinbo.tsp.format;

import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Row;
import dev.kinbo.api.io.Sink;
import dev.kinbo.api.io.Source;
import dev.kinbo.tsp.Route;
import dev.kinbo.tsp.TspInstance;
import dev.kinbo.tsp.places.PlaceFiles;
import dev.kinbo.tsp.places.Points;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** A route as a table: a row for each stop in order, with its place and the distance onward. */
public final class RouteCsvFormat extends RouteFormat {
  private static final Column NAME = new Column(PlaceFiles.pointColumns().get(0).headers(), true);

  public RouteCsvFormat() {
    super("csv", "A table of the stops in order");
  }

  @Override
  public void write(TspInstance instance, Route route, Sink sink) {
    Points places = instance.places().drawing().orElse(null);
    int firstAxis = instance.places().geographic() ? 1 : 0;
    List<Object> cells = new ArrayList<>(List.of("order", "name"));
    if (places != null) {
      cells.addAll(instance.places().geographic() ? List.of("lat", "lon") : List.of("x", "y"));
    }
    cells.add("to_next");
    sink.row(cells.toArray());
    for (int step = 0; step < route.size(); step++) {
      int city = route.city(step);
      cells = new ArrayList<>(List.of(step + 1, instance.name(city)));
      if (places != null) {
        cells.add(places.coordinate(city, firstAxis));
        cells.add(places.coordinate(city, 1 - firstAxis));
      }
      boolean hasRoad = instance.metric().hasRoad(city, onward(instance, route, step));
      cells.add(hasRoad ? distanceOnward(instance, route, step) : "no road");
      sink.row(cells.toArray());
    }
  }

  /** In the file's units. It is 0 from the end of a path, and where there is no road. */
  static BigDecimal distanceOnward(TspInstance instance, Route route, int step) {
    int from = route.city(step);
    int to = onward(instance, route, step);
    boolean drives = from != to && instance.metric().hasRoad(from, to);
    return BigDecimal.valueOf(
            drives ? instance.metric().between(from, to) : 0, instance.places().scale())
        .stripTrailingZeros();
  }

  /** The next city, or the same one at the end of a path. */
  private static int onward(TspInstance instance, Route route, int step) {
    return route.city(step + 1 < route.size() ? step + 1 : instance.closed() ? 0 : step);
  }

  @Override
  ListedStops readStops(TspInstance instance, Source source) {
    Column x = Column.optional(instance.places().geographic() ? "lon" : "x");
    Column y = Column.optional(instance.places().geographic() ? "lat" : "y");
    ListedStops stops = new ListedStops(instance);
    for (Row row : source.table(NAME, x, y)) {
      if (!instance.places().hasNames() && row.has(x) && row.has(y)) {
        stops.addAt(
            row.text(NAME), row.decimal(x).doubleValue(), row.decimal(y).doubleValue(), row::error);
      } else {
        stops.add(row.text(NAME), row::error);
      }
    }
    return stops;
  }
}
