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

/** No route takes a road that a matrix or a list of roads lacks. */
public final class Roads extends Rule {
  public Roads() {
    super("roads", "No route takes a road that is missing", List.of());
  }

  @Override
  public Optional<Constraint> bind(Stops stops, List<Row> rows, Context context) {
    return stops.hasEveryRoad() ? Optional.empty() : Optional.of(new Legs(stops));
  }

  private record Legs(Stops stops) implements Constraint {
    @Override
    public long violation(Items route) {
      return explain(route).size();
    }

    @Override
    public Model addTo(Model model, String name) {
      return model.require(name, Term.links((from, to) -> stops.hasRoad(from, to) ? 0 : 1));
    }

    @Override
    public List<Misfit> explain(Items route) {
      List<Misfit> misfits = new ArrayList<>();
      int from = Stops.DEPOT;
      for (int stop : route.toArray()) {
        if (!stops.hasRoad(from, stop)) {
          misfits.add(new Misfit(stop, "no road leads to it from " + stops.name(from)));
        }
        from = stop;
      }
      if (!stops.hasRoad(from, Stops.DEPOT)) {
        misfits.add(new Misfit(from, "no road leads from it to the depot"));
      }
      return misfits;
    }
  }
}
