package dev.kinbo.routing.plan;

import dev.kinbo.api.InputException;
import dev.kinbo.routing.instance.Places;
import dev.kinbo.routing.instance.RoutingInstance;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A plan as {@code {"routes": [[id, …], …]}}, with {@code "skipped"} if any stop is. */
public final class PlanJson {
  private static final String ROUTES = "routes";
  private static final String SKIPPED = "skipped";

  private PlanJson() {}

  public static Map<String, Object> write(Plan plan) {
    Places places = plan.instance().places();
    Map<String, Object> json = new LinkedHashMap<>();
    json.put(
        ROUTES,
        plan.vehicles().stream()
            .map(route -> route.stops().mapToObj(places::label).toList())
            .toList());
    if (!plan.skipped().isEmpty()) {
      json.put(SKIPPED, plan.skipped().stream().map(places::label).toList());
    }
    return json;
  }

  public static PlanBuilder read(RoutingInstance instance, Map<String, Object> json) {
    PlanBuilder builder = new PlanBuilder(instance);
    int vehicle = 0;
    for (Object route : listOf(json.get(ROUTES))) {
      vehicle++;
      for (Object stop : listOf(route)) {
        builder.add(vehicle, String.valueOf(stop), InputException::new);
      }
    }
    if (json.get(SKIPPED) instanceof List<?> skipped) {
      skipped.forEach(stop -> builder.skip(String.valueOf(stop)));
    }
    return builder;
  }

  private static List<?> listOf(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return list;
    }
    throw new InputException(
        "its \"routes\" must be a list with a list of stops for each vehicle.");
  }
}
