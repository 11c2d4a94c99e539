package dev.kinbo.tsp.format;

import dev.kinbo.api.io.Sink;
import dev.kinbo.api.io.SolutionFormat;
import dev.kinbo.api.io.Source;
import dev.kinbo.api.io.Tokens;
import dev.kinbo.tsp.Route;
import dev.kinbo.tsp.TspInstance;
import java.util.stream.IntStream;

/** TSPLIB's tour files. Of several tours in a file, the first is read. */
public final class TourFormat extends SolutionFormat<TspInstance, Route> {
  private static final int END = -1;

  public TourFormat() {
    super("tour", "A TSPLIB tour", TspInstance.class);
  }

  @Override
  public void write(TspInstance instance, Route route, Sink sink) {
    CityNumbers numbers = new CityNumbers(instance);
    sink.line("NAME: tour");
    sink.line("TYPE: TOUR");
    sink.line("DIMENSION: " + route.size());
    sink.line("TOUR_SECTION");
    for (int step = 0; step < route.size(); step++) {
      sink.line(numbers.number(route.city(step)));
    }
    sink.line(Integer.toString(END));
    sink.line("EOF");
  }

  @Override
  public Route read(TspInstance instance, Source source) {
    Tokens tokens = source.tokens();
    skipHeader(tokens);
    CityNumbers numbers = new CityNumbers(instance);
    IntStream.Builder cities = IntStream.builder();
    while (tokens.hasNext() && Character.toUpperCase(tokens.peek()) != 'E') {
      long number = tokens.nextLong("a city's number", END, Long.MAX_VALUE);
      if (number == END) {
        break;
      }
      int city = numbers.city(number);
      if (city < 0) {
        throw tokens.error(
            "the instance has no city %s: it has %s, from number %s. Is this its tour?"
                .formatted(number, instance.size(), numbers.number(0)));
      }
      cities.add(city);
    }
    return Route.of(cities.build().toArray());
  }

  /** A bare list of cities, with no header, is read too. */
  private static void skipHeader(Tokens tokens) {
    boolean atCities = KeywordLine.numberFollows(tokens);
    while (!atCities) {
      if (!tokens.hasNext()) {
        throw tokens.error("the file has no TOUR_SECTION.");
      }
      atCities = KeywordLine.read(tokens).keyword().equals("TOUR_SECTION");
    }
  }
}
