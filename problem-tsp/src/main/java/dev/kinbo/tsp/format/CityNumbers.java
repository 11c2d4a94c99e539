package dev.kinbo.tsp.format;

import dev.kinbo.tsp.TspInstance;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** How TSPLIB files refer to cities: by name if every name is a number, else by position from 1. */
final class CityNumbers {
  private static final Pattern NUMBER = Pattern.compile("0|[1-9]\\d{0,9}");

  private final TspInstance instance;

  /** Empty where positions are used. */
  private final Map<String, Integer> byName;

  CityNumbers(TspInstance instance) {
    this.instance = instance;
    boolean numbered =
        instance.hasNames()
            && IntStream.range(0, instance.size())
                .allMatch(city -> NUMBER.matcher(instance.name(city)).matches());
    byName = numbered ? CityNames.cities(instance) : Map.of();
  }

  /** The city with a number, or -1. */
  int city(long number) {
    if (!byName.isEmpty()) {
      return byName.getOrDefault(Long.toString(number), -1);
    }
    return number >= 1 && number <= instance.size() ? (int) number - 1 : -1;
  }

  String number(int city) {
    return byName.isEmpty() ? Integer.toString(city + 1) : instance.name(city);
  }
}
