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
   * What one operator did, over all threads.
   *
   * @param kind such as {@code neighborhood} or {@code repair}
   * @param jar the jar or module that it came from
   * @param guest whether it took part unasked, in turns of its own
   * @param dismissed whether it is a guest that could not go on
   * @param work the moves that it evaluated, its runs and the work that it reported; for a guest,
   *     all the work of its turns
   * @param uses the moves applied, or else its runs
   * @param gain for a neighborhood that the strategy used, the fall in cost summed over its moves,
   *     those later undone included; otherwise by how much the threads' best objectives improved in
   *     the steps that it took part in
   */
  record OperatorWork(
      String kind,
      String id,
      String jar,
      boolean guest,
      boolean dismissed,
      long work,
      long uses,
      BigDecimal gain) {
    private Map<String, Object> toJson() {
      Map<String, Object> json = new LinkedHashMap<>();
      json.put("kind", kind);
      json.put("id", id);
      json.put("jar", jar);
      json.put("guest", guest);
      json.put("dismissed", dismissed);
      json.put("work", work);
      json.put("uses", uses);
      json.put("gain", gain);
      return json;
    }
  }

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

  /** The moves that all threads together have evaluated. */
  long evaluations();

  /**
   * Every neighborhood, perturbation, construction, destroy, repair and recombination that fits the
   * state, used or not.
   */
  List<OperatorWork> operators();

  /** The improvements in order of time, thinned to at most about a thousand. */
  List<Milestone> history();

  /** What extensions want said in a summary. */
  List<String> notes();

  /**
   * What the strategy remembers besides the best solution, such as a population: by key, the
   * solutions of each thread. {@link Solve#resuming} takes it.
   */
  Map<String, List<List<X>>> memory();

  /** The failure that ended the solve early, or the hang that outlasted it, if there was one. */
  Optional<Fault> fault();

  /** The object that {@code kinbo solve --json} prints. */
  default Map<String, @Nullable Object> toJson() {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("formatVersion", FORMAT_VERSION);
    json.put("problem", task().problem().id());
    json.put("instance", task().name());
    json.put("read", task().input().toJson());
    json.put("objective", objective());
    json.put("feasible", feasible());
    json.put("bound", bound().orElse(null));
    json.put("stop", stop().id());
    json.put("seconds", BigDecimal.valueOf(seconds()).setScale(3, RoundingMode.HALF_UP));
    json.put("seed", options().seed());
    json.put("threads", options().threads());
    json.put("strategy", strategy());
    json.put("iterations", iterations());
    json.put("operators", operators().stream().map(OperatorWork::toJson).toList());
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
