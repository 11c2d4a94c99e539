package com.example.apart;

import dev.kinbo.api.Context;
import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Row;
import dev.kinbo.routing.Constraint;
import dev.kinbo.routing.Rule;
import dev.kinbo.routing.Stops;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;

/** Food and chemicals never ride on one vehicle. */
public final class Apart extends Rule {
  private static final Column CARGO = Column.optional("cargo");

  public Apart() {
    super("apart", "Food and chemicals never ride together", List.of(CARGO));
  }

  @Override
  public Optional<Constraint> bind(Stops stops, List<Row> rows, Context context) {
    long[] food = new long[stops.count()];
    long[] chemicals = new long[stops.count()];
    for (int stop = 0; stop < stops.count(); stop++) {
      Row row = rows.get(stop);
      switch (row.text(CARGO)) {
        case "food" -> food[stop] = 1;
        case "chemicals" -> chemicals[stop] = 1;
        case "" -> {}
        default -> throw row.error("cargo must be food or chemicals, or else empty.");
      }
    }
    IntToLongFunction isFood = stop -> food[stop];
    IntToLongFunction isChemical = stop -> chemicals[stop];
    // The violation is how many stops would have to leave the route.
    return Optional.of(route -> Math.min(route.sum(isFood), route.sum(isChemical)));
  }
}
