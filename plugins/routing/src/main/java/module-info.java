import org.jspecify.annotations.NullMarked;

/** Vehicle routing: one depot, a fleet, and rules that other jars can add to. */
@NullMarked
module dev.kinbo.routing {
  requires transitive dev.kinbo.model;
  requires dev.kinbo.tsp;

  exports dev.kinbo.routing; // rules, and what they know of the stops

  opens dev.kinbo.routing.plan; // its records are bound to JSON

  provides dev.kinbo.api.Extension with
      dev.kinbo.routing.problem.RoutingProblem,
      dev.kinbo.routing.format.VrplibFormat,
      dev.kinbo.routing.format.SolomonFormat,
      dev.kinbo.routing.format.StopTableFormat,
      dev.kinbo.routing.rule.Roads,
      dev.kinbo.routing.rule.Capacity,
      dev.kinbo.routing.rule.TimeWindows,
      dev.kinbo.routing.rule.LongestShift,
      dev.kinbo.routing.rule.PickupBeforeDelivery;
}
