package dev.kinbo.routing.format;

import dev.kinbo.api.Context;
import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.io.Header;
import dev.kinbo.api.io.Source;
import dev.kinbo.routing.instance.RoutingInstance;
import dev.kinbo.tsp.places.PlaceFiles;

/** A table with a row for the depot and for each stop. */
public final class StopTableFormat extends Format<RoutingInstance> {
  public StopTableFormat() {
    super("stops", "A table of stops, with demands and times", RoutingInstance.class);
  }

  /** Never certain: a table with coordinates is a TSP unless the user asks for routing. */
  @Override
  public Match detect(Source source) {
    return PlaceFiles.hasPoints(source) || hasNamesAndRoutingColumns(source)
        ? Match.PLAUSIBLE
        : Match.NO;
  }

  private static boolean hasNamesAndRoutingColumns(Source source) {
    Header header = source.header(StopColumns.ALL.toArray(Column[]::new));
    return header.has(StopColumns.NAME) && StopColumns.OF_ROUTING.stream().anyMatch(header::has);
  }

  @Override
  public RoutingInstance read(Source source, Context context) {
    return new StopTableReader(source, context).read().finish(source, context);
  }
}
