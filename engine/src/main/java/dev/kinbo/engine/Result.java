package dev.kinbo.engine;

import dev.kinbo.api.problem.Verdict;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The best solution of a solve, which has passed the problem's own check, and how it was found.
 * Immutable. Only Kinbo implements it.
 */
public interface Result<X> {
  /** The version of the object that {@link #toJson} gives. */
  int FORMAT_VERSION = 1;

  /**
   * What one neighborhood did, over all threads.
   *
   * @param gain the fall in cost summed over its moves, those later undone included
   */
  record Contribution(String neighborhood, long evaluations, long moves, BigDecimal gain) {}

  /** A moment at which the best feasible objective improved. */
  record Milestone(double seconds, BigDecimal objective) {}

  Task<?, X> task();

  Options options();

  /** The best feasible solution, or else the least violated one. */
  X solution();

  Verdict verdict();

  /** In the file's units. */
  default BigDecimal objective() {
    return task().objective().toDecimal(verdict().objective());
  }

  default boolean feasible() {
    return verdict().feasible();
  }

  /** A proven limit on how good a feasible solution can be. */
  Optional<BigDecimal> bound();

  /** Why the solve ended. While it runs, this is {@link Stop#INTERRUPTED}. */
  Stop stop();

  double seconds();

  /** The id of the first thread's strategy. */
  String strategy();

  /** The iterations of all threads together. */
  long iterations();

  List<Contribution> contributions();

  /** The improvements in order of time, thinned to at most about a thousand. */
  List<Milestone> history();

  /** What extensions want said in a summary. */
  List<String> notes();

  /** The failure that ended the solve early, if one did. */
  Optional<Fault> fault();

  /** The object that {@code kinbo solve --json} prints. */
  default Map<String, @Nullable Object> toJson() {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("formatVersion", FORMAT_VERSION);
    json.put("problem", task().problem().id());
    json.put("instance", task().name());
    json.put("objective", objective());
    json.put("feasible", feasible());
    json.put("bound", bound().orElse(null));
    json.put("stop", stop().id());
    json.put("seconds", BigDecimal.valueOf(seconds()).setScale(3, RoundingMode.HALF_UP));
    json.put("seed", options().seed());
    json.put("threads", options().threads());
    json.put("strategy", strategy());
    Map<String, BigDecimal> terms = task().terms(solution());
    if (!terms.isEmpty()) {
      json.put("terms", terms);
    }
    if (!feasible()) {
      json.put("violations", verdict().violations());
    }
    json.put("solution", task().toJson(solution()));
    return json;
  }
}
