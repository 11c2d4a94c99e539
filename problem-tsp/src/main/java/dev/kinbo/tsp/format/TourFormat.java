package dev.kinbo.tsp.format;

import dev.kinbo.api.io.Sink;
import dev.kinbo.api.io.Source;
import dev.kinbo.tsp.Route;
import dev.kinbo.tsp.TspInstance;

/** TSPLIB's tour files. The other forms of {@link TourReader} are read too. */
public final class TourFormat extends RouteFormat {
  public TourFormat() {
    super("tour", "A TSPLIB tour");
  }

  @Override
  public void write(TspInstance instance, Route route, Sink sink) {
    CityNumbers numbers = new CityNumbers(instance.places());
    sink.line("NAME: tour");
    sink.line("TYPE: TOUR");
    sink.line("DIMENSION: " + route.size());
    sink.line("TOUR_SECTION");
    for (int step = 0; step < route.size(); step++) {
      sink.line(numbers.number(route.city(step)));
    }
    sink.line(Integer.toString(TourReader.END));
    sink.line("EOF");
  }

  @Override
  ListedStops readStops(TspInstance instance, Source source) {
    return new TourReader(instance, source).read(false);
  }
}
