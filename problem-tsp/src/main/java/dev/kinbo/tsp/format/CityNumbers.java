package dev.kinbo.tsp.format;

import dev.kinbo.tsp.places.Places;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** How TSPLIB files refer to cities: by name if every name is a number, else by position from 1. */
final class CityNumbers {
  private static final Pattern NUMBER = Pattern.compile("0|[1-9]\\d{0,9}");

  private final Places places;

  /** Empty where positions are used. */
  private final Map<String, Integer> byName;

  CityNumbers(Places places) {
    this.places = places;
    boolean numbered =
        places.hasNames()
            && IntStream.range(0, places.size())
                .allMatch(city -> NUMBER.matcher(places.name(city)).matches());
    byName = numbered ? places.byName() : Map.of();
  }

  /** The city with a number, or -1. */
  int city(long number) {
    if (!byName.isEmpty()) {
      return byName.getOrDefault(Long.toString(number), -1);
    }
    return number >= 1 && number <= places.size() ? (int) number - 1 : -1;
  }

  String number(int city) {
    return byName.isEmpty() ? Integer.toString(city + 1) : places.name(city);
  }
}
