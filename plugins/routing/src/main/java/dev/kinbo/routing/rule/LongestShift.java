package dev.kinbo.routing.rule;

import dev.kinbo.api.Context;
import dev.kinbo.api.io.Row;
import dev.kinbo.model.Model;
import dev.kinbo.model.form.Items;
import dev.kinbo.routing.Constraint;
import dev.kinbo.routing.Rule;
import dev.kinbo.routing.Stops;
import dev.kinbo.routing.plan.Schedule;
import java.util.List;
import java.util.Optional;

/** A route takes at most the longest shift, with its service and its waiting. */
public final class LongestShift extends Rule {
  public LongestShift() {
    super("longest-shift", "A route takes at most the longest shift", List.of());
  }

  @Override
  public Optional<Constraint> bind(Stops stops, List<Row> rows, Context context) {
    return stops.longestShift() == Stops.UNLIMITED
        ? Optional.empty()
        : Optional.of(new Shifts(stops));
  }

  private record Shifts(Stops stops) implements Constraint {
    @Override
    public long violation(Items route) {
      return Math.max(0, Schedule.of(stops, route).duration() - stops.longestShift());
    }

    @Override
    public Model addTo(Model model, String name) {
      return model.require(name, new Overtime(stops).term().checkedAgainst(this::violation));
    }

    /** Names the stops after which the route could not end in time. */
    @Override
    public List<Misfit> explain(Items route) {
      Schedule schedule = Schedule.of(stops, route);
      String reason =
          "with it the route takes %s, and the longest shift is %s"
              .formatted(stops.showTime(schedule.duration()), stops.showTime(stops.longestShift()));
      long deadline = schedule.start() + stops.longestShift();
      return schedule.atStops().stream()
          .filter(call -> call.departure() + stops.travelTime(call.stop(), Stops.DEPOT) > deadline)
          .map(call -> new Misfit(call.stop(), reason))
          .toList();
    }
  }
}
