package dev.kinbo.tsp.format;

import dev.kinbo.api.Context;
import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Source;
import java.util.ArrayList;
import java.util.List;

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
    if (!hasAny(HEADINGS, source)) {
      return;
    }
    List<String> found =
        HEADINGS.stream().filter(heading -> hasAny(List.of(heading), source)).toList();
    context.warn(
        "%s is solved as one tour, which ignores its %s %s. For loads, times and several vehicles, add --problem routing."
            .formatted(
                source.name(), found.size() == 1 ? "column" : "columns", String.join(", ", found)));
  }

  private static boolean hasAny(List<String> headings, Source source) {
    List<Column> columns = new ArrayList<>(PointTableFormat.columns());
    columns.add(new Column(headings, true));
    return source.hasTable(columns.toArray(Column[]::new));
  }
}
