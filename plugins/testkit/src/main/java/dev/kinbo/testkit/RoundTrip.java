package dev.kinbo.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.kinbo.api.io.SolutionFormat;
import dev.kinbo.api.io.Source;
import dev.kinbo.api.problem.Problem;
import dev.kinbo.api.problem.Verdict;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.state.State;
import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.Task;
import dev.kinbo.engine.output.OutputFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;

/** Writes solutions and instances, reads them back, and compares. */
final class RoundTrip {
  /** More rounds try more solutions, in more time. */
  private static final int ROUNDS = 10;

  private RoundTrip() {}

  /**
   * Loads solutions into the state. It may change one that it cannot represent, but its cost and
   * feasibility must then match the solution that it holds.
   */
  @SuppressWarnings("unchecked") // The search is one of this task.
  static <X> void throughState(Task<?, X> task, Search<?> search) {
    State<X> state = (State<X>) search.state();
    for (int round = 0; round < ROUNDS; round++) {
      X solution = state.solution();
      Map<String, Object> json = task.toJson(solution);
      ProbeStrategy.step(search);
      assertEquals(json, task.toJson(solution), "A move changes a solution that was handed out");
      X parsed = task.fromJson(json);
      assertEquals(json, task.toJson(parsed), "fromJson does not undo toJson");
      state.load(parsed);
      assertEquals(state.recomputeCost(), state.cost(), "The cost after a load");
      Verdict verdict = task.check(state.solution());
      assertEquals(verdict.feasible(), state.violation() == 0, "Feasibility after a load");
      if (verdict.feasible()) {
        long objective = task.objective().signed(verdict.objective());
        assertEquals(objective, state.objective(), "The objective after a load");
      }
      ProbeStrategy.step(search);
    }
  }

  /** Saves a result as JSON, and in each of the problem's formats that can be read too. */
  static <X> void throughFiles(Kinbo kinbo, Result<X> result) {
    throughFiles(kinbo, result.task(), result);
  }

  private static <I, X> void throughFiles(Kinbo kinbo, Task<I, X> task, Result<X> result) {
    throughFile(kinbo, task, result, "json");
    for (SolutionFormat<I, X> format : kinbo.catalog().solutionFormats(task.problem())) {
      if (format.suits(task.instance()) && reads(format)) {
        throughFile(kinbo, task, result, format.id());
      }
    }
  }

  private static boolean reads(SolutionFormat<?, ?> format) {
    return Arrays.stream(format.getClass().getMethods())
        .filter(method -> method.getName().equals("read"))
        .filter(method -> Arrays.asList(method.getParameterTypes()).contains(Source.class))
        .anyMatch(method -> method.getDeclaringClass() != SolutionFormat.class);
  }

  private static <X> void throughFile(
      Kinbo kinbo, Task<?, X> task, Result<X> result, String ending) {
    X read =
        withFile(
            ending,
            file -> {
              kinbo.solutionFiles().write(task, result, file);
              return kinbo.solutionFiles().read(task, file).solution();
            });
    assertEquals(
        task.toJson(result.solution()),
        task.toJson(read),
        "The solution read from a ." + ending + " file");
  }

  static <I> I generate(Kinbo kinbo, Problem<I, ?> problem, int size, Options options) {
    Task<?, ?> task =
        withFile(
            "txt",
            file -> {
              OutputFile.write(file, sink -> kinbo.generate(problem.id(), size, options, sink));
              return kinbo.read(file, options.withProblem(problem.id()));
            });
    return problem.subject().cast(task.instance());
  }

  private static <T> T withFile(String ending, Function<Path, T> use) {
    try {
      Path file = Files.createTempFile("kinbo-contract", "." + ending);
      try {
        return use.apply(file);
      } finally {
        Files.deleteIfExists(file);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
