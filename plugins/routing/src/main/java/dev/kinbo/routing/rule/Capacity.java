package dev.kinbo.routing.rule;

import dev.kinbo.api.Context;
import dev.kinbo.api.io.Row;
import dev.kinbo.model.Model;
import dev.kinbo.model.Term;
import dev.kinbo.model.form.Items;
import dev.kinbo.routing.Constraint;
import dev.kinbo.routing.Rule;
import dev.kinbo.routing.Stops;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The demands on a route add up to at most the capacity. */
public final class Capacity extends Rule {
  public Capacity() {
    super("capacity", "The demands on a route add up to at most the capacity", List.of());
  }

  @Override
  public Optional<Constraint> bind(Stops stops, List<Row> rows, Context context) {
    return stops.capacity() == Stops.UNLIMITED ? Optional.empty() : Optional.of(new Loads(stops));
  }

  private record Loads(Stops stops) implements Constraint {
    @Override
    public long violation(Items route) {
      return Math.max(0, route.sum(stops::demand) - stops.capacity());
    }

    @Override
    public Model addTo(Model model, String name) {
      return model.atMost(name, Term.sum(stops::demand), stops.capacity());
    }

    /** Loads the stops in order, and names those for which no room is left. */
    @Override
    public List<Misfit> explain(Items route) {
      List<Misfit> misfits = new ArrayList<>();
      long room = stops.capacity();
      for (int stop : route.toArray()) {
        long demand = stops.demand(stop);
        if (demand <= room) {
          room -= demand;
        } else if (demand > stops.capacity()) {
          misfits.add(
              new Misfit(
                  stop,
                  "its demand is %s, and a whole vehicle carries %s"
                      .formatted(show(demand), show(stops.capacity()))));
        } else {
          misfits.add(
              new Misfit(
                  stop,
                  "its demand is %s, and only %s of the capacity of %s is left"
                      .formatted(show(demand), show(room), show(stops.capacity()))));
        }
      }
      return misfits;
    }

    private String show(long load) {
      return stops.showLoad(load).toPlainString();
    }
  }
}
