package dev.kinbo.tsp.format;

import dev.kinbo.api.io.Sink;
import dev.kinbo.api.io.Source;
import dev.kinbo.tsp.Route;
import dev.kinbo.tsp.TspInstance;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Concorde's solution files: the number of cities, then their positions from 0. */
public final class ConcordeFormat extends RouteFormat {
  private static final int CITIES_IN_A_LINE = 10;

  public ConcordeFormat() {
    super("sol", "A tour as Concorde writes it");
  }

  @Override
  public void write(TspInstance instance, Route route, Sink sink) {
    sink.line(Integer.toString(route.size()));
    for (int first = 0; first < route.size(); first += CITIES_IN_A_LINE) {
      sink.line(
          IntStream.range(first, Math.min(route.size(), first + CITIES_IN_A_LINE))
              .mapToObj(step -> Integer.toString(route.city(step)))
              .collect(Collectors.joining(" ")));
    }
  }

  @Override
  ListedStops readStops(TspInstance instance, Source source) {
    return new TourReader(instance, source).read(true);
  }
}
