package dev.kinbo.tsp.format;

import dev.kinbo.api.Context;
import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Columns of loads and times, which a tour ignores and whose author probably wants routes. */
final class RoutingColumns {
  private static final List<String> HEADINGS =
      List.of(
          "demand",
          "load",
          "quantity",
          "qty",
          "weight",
          "opens",
          "open",
          "earliest",
          "ready",
          "ready time",
          "window start",
          "tw start",
          "start time",
          "from",
          "closes",
          "close",
          "latest",
          "due",
          "due time",
          "due date",
          "deadline",
          "window end",
          "tw end",
          "end time",
          "until",
          "to",
          "window",
          "time window",
          "service",
          "service time",
          "service minutes",
          "duration");

  private RoutingColumns() {}

  static void warnOfAny(Source source, Context context) {
    if (headingOfAny(HEADINGS, source).isEmpty()) {
      return;
    }
    List<String> found =
        HEADINGS.stream()
            .map(heading -> headingOfAny(List.of(heading), source))
            .filter(heading -> !heading.isEmpty())
            .map(heading -> heading.replaceFirst(" *[(\\[].*", ""))
            .distinct()
            .toList();
    context.warn(
        "%s is solved as one tour, which ignores its %s %s. For loads, times and several vehicles, add --problem routing."
            .formatted(
                source.name(), found.size() == 1 ? "column" : "columns", String.join(", ", found)));
  }

  /** For a file that is no table, and so cannot be read for routing as it is. */
  static void warnOfAnyAmong(List<String> ignored, String file, Context context) {
    List<String> found =
        ignored.stream()
            .filter(key -> HEADINGS.contains(key.toLowerCase(Locale.ROOT).replace('_', ' ')))
            .toList();
    if (!found.isEmpty()) {
      context.warn(
          "%s is solved as one tour, which ignores %s. For loads, times and several vehicles, save it as a table and add --problem routing."
              .formatted(file, CityNames.quoteSome(found)));
    }
  }

  private static String headingOfAny(List<String> headings, Source source) {
    List<Column> columns = new ArrayList<>(PointTableFormat.columns());
    Column any = new Column(headings, false);
    columns.add(any);
    return source.header(columns.toArray(Column[]::new)).heading(any);
  }
}
