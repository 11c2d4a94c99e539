package com.example.deliveries;

import com.example.deliveries.Deliveries.Stop;
import dev.kinbo.model.Model;
import dev.kinbo.model.ModelProblem;
import dev.kinbo.model.form.Items;
import java.util.List;

/** Plans round trips from a depot at (0, 0), with a limited load and the least distance. */
public final class DeliveriesProblem extends ModelProblem<Deliveries> {
  private static final Stop DEPOT = new Stop("depot", 0, 0, 0);
  private static final int CAPACITY = 100;

  public DeliveriesProblem() {
    super("deliveries", "Round trips from a depot", Deliveries.class);
  }

  @Override
  protected Model model(Deliveries deliveries) {
    List<Stop> stops = deliveries.stops();
    return Model.sequences(stops.size())
        .names(stops.stream().map(Stop::name).toList())
        .minimize("distance", trip -> length(stops, trip))
        .atMost("load", trip -> trip.sum(stop -> stops.get(stop).load()), CAPACITY);
  }

  /** The whole form. For many stops, Term.links is faster: see Kinbo's docs/models.md. */
  private static long length(List<Stop> stops, Items trip) {
    long length = 0;
    Stop last = DEPOT;
    for (int position = 0; position < trip.size(); position++) {
      Stop stop = stops.get(trip.get(position));
      length += distance(last, stop);
      last = stop;
    }
    return length + distance(last, DEPOT);
  }

  /** Along a grid of streets. */
  private static long distance(Stop from, Stop to) {
    return (long) Math.abs(from.east() - to.east()) + Math.abs(from.north() - to.north());
  }
}
