package dev.kinbo.tsp.format;

import dev.kinbo.api.io.Source;
import dev.kinbo.api.io.Tokens;
import dev.kinbo.tsp.TspInstance;
import dev.kinbo.tsp.places.KeywordLine;
import java.util.LongSummaryStatistics;
import java.util.regex.Pattern;

/**
 * Reads a tour by its cities' numbers, in whichever of these forms the file has.
 *
 * <ul>
 *   <li>TSPLIB's, or a bare list: numbers from 1, perhaps ended by -1. A bare list may start at 0.
 *   <li>Concorde's: a line with the count, then positions from 0.
 *   <li>linkern's: a line with the count twice, then each edge's two positions and length.
 * </ul>
 */
final class TourReader {
  static final int END = -1;

  private static final Pattern EDGES =
      Pattern.compile("\\s*+(\\d++)\\h++\\1\\h*+\\n\\s*+\\d++\\h++\\d++\\h++\\S");

  private final TspInstance instance;
  private final Source source;
  private final CityNumbers numbers;
  private final ListedStops stops;

  TourReader(TspInstance instance, Source source) {
    this.instance = instance;
    this.source = source;
    numbers = new CityNumbers(instance.places());
    stops = new ListedStops(instance);
  }

  /**
   * Reads the file's first tour.
   *
   * @param expectsCount decides for a list that could be Concorde's or be bare
   */
  ListedStops read(boolean expectsCount) {
    Tokens tokens = source.tokens();
    if (!KeywordLine.numberFollows(tokens)) {
      skipHeader(tokens);
      return readList(tokens, false);
    }
    long first = tokens.nextLong("a city's number", END, Long.MAX_VALUE);
    if (EDGES.matcher(source.head()).lookingAt()) {
      return readEdges(tokens);
    }
    boolean aloneOnLine = !tokens.hasNextOnLine();
    LongSummaryStatistics rest = summaryOfRest(tokens);
    boolean zeroIsAName = numbers.city(0) >= 0;
    boolean mayBeCount = aloneOnLine && rest.getMin() == 0 && rest.getMax() < first;
    if (mayBeCount
        && (expectsCount
            || first == instance.size()
            || (!zeroIsAName && first == rest.getCount()))) {
      if (first == rest.getCount()) {
        Tokens again = source.tokens();
        again.next("the number of cities");
        return readList(again, true);
      }
      if (expectsCount || !zeroIsAName) {
        throw tokens.error(
            "the first line promises %s cities, but %s follow. Is the file cut short?"
                .formatted(first, rest.getCount()));
      }
    }
    rest.accept(first);
    boolean fromZero = !zeroIsAName && rest.getMin() == 0 && rest.getMax() == rest.getCount() - 1;
    return readList(source.tokens(), fromZero);
  }

  private static void skipHeader(Tokens tokens) {
    do {
      if (!tokens.hasNext()) {
        throw tokens.error("the file has no TOUR_SECTION.");
      }
    } while (!KeywordLine.read(tokens).keyword().equals("TOUR_SECTION"));
  }

  private static LongSummaryStatistics summaryOfRest(Tokens tokens) {
    LongSummaryStatistics found = new LongSummaryStatistics();
    for (long number = next(tokens); number != END; number = next(tokens)) {
      found.accept(number);
    }
    return found;
  }

  private static long next(Tokens tokens) {
    return tokens.hasNext() && Character.toUpperCase(tokens.peek()) != 'E'
        ? tokens.nextLong("a city's number", END, Long.MAX_VALUE)
        : END;
  }

  private ListedStops readList(Tokens tokens, boolean fromZero) {
    for (long number = next(tokens); number != END; number = next(tokens)) {
      add(number, fromZero, tokens);
    }
    return stops;
  }

  private ListedStops readEdges(Tokens tokens) {
    int edges = tokens.nextInt("the number of edges", 1, Integer.MAX_VALUE);
    long reached = END;
    for (int edge = 0; edge < edges; edge++) {
      long from = tokens.nextLong("an edge's first city", 0, Long.MAX_VALUE);
      if (edge > 0 && from != reached) {
        throw tokens.error(
            "this edge does not start where the last one ended. List them in the tour's order.");
      }
      add(from, true, tokens);
      reached = tokens.nextLong("an edge's second city", 0, Long.MAX_VALUE);
      tokens.next("an edge's length");
    }
    tokens.requireEnd();
    return stops;
  }

  private void add(long number, boolean fromZero, Tokens tokens) {
    int city = !fromZero ? numbers.city(number) : number < instance.size() ? (int) number : -1;
    if (city >= 0) {
      stops.add(city);
      return;
    }
    stops.addStranger(
        Long.toString(fromZero ? number + 1 : number),
        () ->
            tokens.error(
                "the instance has no city %s: it has %s, from number %s. Is this its tour?"
                    .formatted(number, instance.size(), fromZero ? "0" : numbers.number(0))));
  }
}
