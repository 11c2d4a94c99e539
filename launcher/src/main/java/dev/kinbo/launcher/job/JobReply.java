package dev.kinbo.launcher.job;

import dev.kinbo.api.InputException;
import dev.kinbo.api.problem.Verdict;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.Result.Milestone;
import dev.kinbo.engine.Task;
import dev.kinbo.engine.input.JsonReader;
import dev.kinbo.engine.output.Json;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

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

  private record Message(
      Map<String, Object> solution,
      BigDecimal objective,
      String stop,
      Double seconds,
      Long iterations,
      Long evaluations,
      List<Point> history,
      List<String> warnings) {}

  private record Point(Double seconds, BigDecimal value) {}

  private record Failure(@Nullable String failure) {}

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
            "history",
                result.history().stream()
                    .map(each -> Map.of("seconds", each.seconds(), "value", each.objective()))
                    .toList()));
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
    String failure = JsonReader.bind(text, Failure.class).failure();
    if (failure != null) {
      throw new InputException(failure);
    }
    Message message = JsonReader.bind(text, Message.class);
    X solution = task.fromJson(message.solution());
    Verdict verdict = task.check(solution);
    BigDecimal objective = task.objective().toDecimal(verdict.objective());
    if (message.objective().compareTo(objective) != 0) {
      throw new InputException(
          "a solution claims the objective %s, but the check gives %s."
              .formatted(message.objective(), objective));
    }
    return new JobReply<>(
        solution,
        verdict,
        message.stop(),
        message.seconds(),
        message.iterations(),
        message.evaluations(),
        message.history().stream().map(at -> new Milestone(at.seconds(), at.value())).toList(),
        message.warnings());
  }
}
