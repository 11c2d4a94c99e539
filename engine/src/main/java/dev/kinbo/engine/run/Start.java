package dev.kinbo.engine.run;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a solve takes over from earlier ones.
 *
 * @param memory by key, what each thread's strategy remembered
 * @param earlierSolves how many solves it goes on from
 */
public record Start<X>(@Nullable X solution, Map<String, List<List<X>>> memory, int earlierSolves) {
  public static <X> Start<X> fresh() {
    return new Start<>(null, Map.of(), 0);
  }
}
