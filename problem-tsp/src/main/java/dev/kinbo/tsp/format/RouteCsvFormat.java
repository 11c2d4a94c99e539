package dev.kinbo.tsp.format;

import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Row;
import dev.kinbo.api.io.Sink;
import dev.kinbo.api.io.SolutionFormat;
import dev.kinbo.api.io.Source;
import dev.kinbo.tsp.Route;
import dev.kinbo.tsp.TspInstance;
import dev.kinbo.tsp.metric.Points;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A route as a table: a row for each stop in order, with its place and the distance onward. */
public final class RouteCsvFormat extends SolutionFormat<TspInstance, Route> {
  private static final Column NAME = new Column(PointTableFormat.NAME.headers(), true);

  public RouteCsvFormat() {
    super("csv", "A table of the stops in order", TspInstance.class);
  }

  @Override
  public void write(TspInstance instance, Route route, Sink sink) {
    Points places = instance.drawing().orElse(null);
    int firstAxis = instance.geographic() ? 1 : 0;
    List<Object> cells = new ArrayList<>(List.of("order", "name"));
    if (places != null) {
      cells.addAll(instance.geographic() ? List.of("lat", "lon") : List.of("x", "y"));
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
      cells.add(distanceOnward(instance, route, step));
      sink.row(cells.toArray());
    }
  }

  /** In the file's units. It is 0 from the end of a path. */
  static BigDecimal distanceOnward(TspInstance instance, Route route, int step) {
    int from = route.city(step);
    int to = route.city((step + 1) % route.size());
    boolean stays = from == to || (step + 1 == route.size() && !instance.closed());
    return BigDecimal.valueOf(stays ? 0 : instance.metric().between(from, to), instance.scale())
        .stripTrailingZeros();
  }

  @Override
  public Route read(TspInstance instance, Source source) {
    Map<String, Integer> byName = CityNames.cities(instance);
    IntStream.Builder cities = IntStream.builder();
    for (Row row : source.table(NAME)) {
      Integer city = byName.get(row.text(NAME));
      if (city == null) {
        throw row.error("the instance has no city " + CityNames.quote(row.text(NAME)) + ".");
      }
      cities.add(city);
    }
    return Route.of(cities.build().toArray());
  }
}
