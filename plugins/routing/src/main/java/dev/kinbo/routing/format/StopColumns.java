package dev.kinbo.routing.format;

import dev.kinbo.api.io.Column;
import dev.kinbo.tsp.places.PlaceFiles;
import java.util.List;
import java.util.stream.Stream;

/** The columns of a table of stops. */
final class StopColumns {
  static final Column NAME = PlaceFiles.pointColumns().get(0);
  static final Column DEMAND = Column.optional("demand", "load", "quantity", "qty", "weight");
  static final Column OPENS =
      Column.optional(
          "opens",
          "open",
          "earliest",
          "ready",
          "ready time",
          "window start",
          "tw start",
          "start time",
          "from");
  static final Column CLOSES =
      Column.optional(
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
          "to");
  static final Column WINDOW = Column.optional("window", "time window");
  static final Column SERVICE =
      Column.optional("service", "service time", "service minutes", "duration");
  static final Column PRICE = Column.optional("skip price", "skip cost", "penalty", "prize");
  static final Column VEHICLE = Column.optional("vehicle", "pin", "pinned to");
  static final Column DEPOT = Column.optional("depot", "is depot");

  /** Those that mark a table as one of stops. */
  static final List<Column> OF_ROUTING = List.of(DEMAND, OPENS, CLOSES, WINDOW, SERVICE);

  static final List<Column> ALL =
      Stream.of(PlaceFiles.pointColumns(), OF_ROUTING, List.of(PRICE, VEHICLE, DEPOT))
          .flatMap(List::stream)
          .toList();

  private StopColumns() {}
}
