package dev.kinbo.tsp.format;

import dev.kinbo.api.io.Differences;
import dev.kinbo.api.io.SolutionFormat;
import dev.kinbo.api.io.Source;
import dev.kinbo.tsp.Route;
import dev.kinbo.tsp.TspInstance;

/** A format that lists a route's stops. It is read strictly to check, and leniently to start. */
abstract class RouteFormat extends SolutionFormat<TspInstance, Route> {
  RouteFormat(String ending, String description) {
    super(ending, description, TspInstance.class);
  }

  abstract ListedStops readStops(TspInstance instance, Source source);

  @Override
  public Route read(TspInstance instance, Source source) {
    return readStops(instance, source).exact();
  }

  @Override
  public Route readStart(TspInstance instance, Source source, Differences differences) {
    return readStops(instance, source).adapted(source.name(), differences);
  }
}
