package com.example.deliveries;

import com.example.deliveries.Deliveries.Stop;
import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.io.Row;
import dev.kinbo.api.io.Source;
import java.util.ArrayList;
import java.util.List;

/** Reads a table with a row for each stop. */
public final class DeliveriesFormat extends Format<Deliveries> {
  private static final Column CUSTOMER = Column.required("customer");
  private static final Column EAST = Column.required("east");
  private static final Column NORTH = Column.required("north");
  private static final Column LOAD = Column.required("load");
  private static final Column[] COLUMNS = {CUSTOMER, EAST, NORTH, LOAD};

  public DeliveriesFormat() {
    super("deliveries", "A table with a row for each stop", Deliveries.class);
  }

  @Override
  public Match detect(Source source) {
    return source.hasTable(COLUMNS) ? Match.CERTAIN : Match.NO;
  }

  @Override
  public Deliveries read(Source source, Context context) {
    List<Stop> stops = new ArrayList<>();
    for (Row row : source.table(COLUMNS)) {
      int east = row.integer(EAST, -1_000_000, 1_000_000);
      int north = row.integer(NORTH, -1_000_000, 1_000_000);
      stops.add(new Stop(row.text(CUSTOMER), east, north, row.integer(LOAD, 0, 1_000_000)));
    }
    if (stops.isEmpty()) {
      throw new InputException(source.name() + " has no rows below its header.");
    }
    return new Deliveries(List.copyOf(stops));
  }
}
