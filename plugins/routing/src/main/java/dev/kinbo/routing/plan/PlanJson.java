package dev.kinbo.routing.plan;

import dev.kinbo.api.InputException;
import dev.kinbo.api.io.JsonRecords;
import dev.kinbo.routing.instance.RoutingInstance;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A plan as {@code {"routes": [[id, …], …]}}, with {@code "skipped"} if any stop is. */
public final class PlanJson {
  record Saved(List<List<String>> routes, @Nullable List<String> skipped) {}

  private PlanJson() {}

  public static Map<String, Object> write(Plan plan) {
    RoutingInstance instance = plan.instance();
    Map<String, Object> json = new LinkedHashMap<>();
    json.put(
        "routes",
        plan.vehicles().stream()
            .map(route -> route.stops().stream().map(instance::label).toList())
            .toList());
    if (!plan.skipped().isEmpty()) {
      json.put("skipped", plan.skipped().stream().map(instance::label).toList());
    }
    return json;
  }

  public static PlanBuilder read(RoutingInstance instance, Map<String, Object> json) {
    PlanBuilder builder = new PlanBuilder(instance);
    Saved saved = JsonRecords.bind(json, Saved.class);
    for (int route = 0; route < saved.routes().size(); route++) {
      for (String stop : saved.routes().get(route)) {
        builder.add(route + 1, stop, InputException::new);
      }
    }
    if (saved.skipped() != null) {
      saved.skipped().forEach(builder::skip);
    }
    return builder;
  }
}
