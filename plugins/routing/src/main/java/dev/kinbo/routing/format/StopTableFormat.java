package dev.kinbo.routing.format;

import dev.kinbo.api.Context;
import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.io.Header;
import dev.kinbo.api.io.Source;
import dev.kinbo.routing.instance.RoutingInstance;
import dev.kinbo.tsp.places.PlaceFiles;
import java.util.stream.Stream;

/** A table with a row for the depot and for each stop. */
public final class StopTableFormat extends Format<RoutingInstance> {
  public StopTableFormat() {
    super("stops", "A table of stops, with demands and times", RoutingInstance.class);
  }

  /** Never certain: a table with coordinates is a TSP unless the user asks for routing. */
  @Override
  public Match detect(Source source) {
    // Kinbo points to routing if it solves the table as a problem that ignores one of these.
    Header header =
        source.header(
            Stream.concat(PlaceFiles.pointColumns().stream(), StopColumns.OF_ROUTING.stream())
                .toArray(Column[]::new));
    boolean hasNeeds = StopColumns.OF_ROUTING.stream().anyMatch(header::has);
    return PlaceFiles.hasPoints(source) || (header.has(StopColumns.NAME) && hasNeeds)
        ? Match.PLAUSIBLE
        : Match.NO;
  }

  @Override
  public RoutingInstance read(Source source, Context context) {
    return new StopTableReader(source, context).read().finish(source, context);
  }
}
