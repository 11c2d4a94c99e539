package dev.kinbo.launcher.job;

import dev.kinbo.api.InputException;
import dev.kinbo.api.problem.Verdict;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.Result.Milestone;
import dev.kinbo.engine.Task;
import dev.kinbo.engine.output.Json;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What a job sends back, at its end or on the way, once its solution has passed our own check. */
public record JobReply<X>(
    X solution,
    Verdict verdict,
    String stop,
    double seconds,
    long iterations,
    long evaluations,
    List<Milestone> history,
    List<String> warnings) {

  static <X> String of(Result<X> result) {
    return of(result, List.of());
  }

  static <X> String of(Result<X> result, List<String> warnings) {
    return Json.write(
        Map.of(
            "solution", result.task().toJson(result.solution()),
            "objective", result.objective(),
            "warnings", warnings,
            "stop", result.stop().id(),
            "seconds", result.seconds(),
            "iterations", result.iterations(),
            "evaluations", result.evaluations(),
            "times", result.history().stream().map(Milestone::seconds).toList(),
            "values", result.history().stream().map(Milestone::objective).toList()));
  }

  static String ofFailure(String reason) {
    return Json.write(Map.of("failure", reason));
  }

  /**
   * Reads a reply, and checks its solution from scratch.
   *
   * @throws InputException if the job failed, or its solution is not what it is claimed to be
   */
  public static <X> JobReply<X> check(Task<?, X> task, String text) {
    JsonFields json = JsonFields.parse(text);
    if (json.find("failure", String.class).isPresent()) {
      throw new InputException(json.get("failure", String.class));
    }
    X solution = task.fromJson(json.object("solution").map());
    Verdict verdict = task.check(solution);
    BigDecimal objective = task.objective().toDecimal(verdict.objective());
    BigDecimal claimed = new BigDecimal(json.get("objective", Number.class).toString());
    if (claimed.compareTo(objective) != 0) {
      throw new InputException(
          "a solution claims the objective "
              + claimed
              + ", but the check gives "
              + objective
              + ".");
    }
    return new JobReply<>(
        solution,
        verdict,
        json.get("stop", String.class),
        json.get("seconds", Number.class).doubleValue(),
        json.get("iterations", Number.class).longValue(),
        json.get("evaluations", Number.class).longValue(),
        historyIn(json),
        json.list("warnings", String.class));
  }

  private static List<Milestone> historyIn(JsonFields json) {
    List<Number> times = json.list("times", Number.class);
    List<Number> values = json.list("values", Number.class);
    List<Milestone> history = new ArrayList<>();
    for (int i = 0; i < Math.min(times.size(), values.size()); i++) {
      history.add(
          new Milestone(times.get(i).doubleValue(), new BigDecimal(values.get(i).toString())));
    }
    return history;
  }
}
