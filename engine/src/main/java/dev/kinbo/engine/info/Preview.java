package dev.kinbo.engine.info;

import dev.kinbo.api.problem.Recipe;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How an instance would be searched.
 *
 * @param recipes one for each thread
 * @param runnable the ids of the strategies that can run on it
 * @param obstacles by the id of each other strategy, what it lacks
 */
public record Preview(List<Recipe> recipes, List<String> runnable, Map<String, String> obstacles) {
  public Preview {
    recipes = List.copyOf(recipes);
    runnable = List.copyOf(runnable);
    obstacles = Collections.unmodifiableMap(new LinkedHashMap<>(obstacles));
  }
}
