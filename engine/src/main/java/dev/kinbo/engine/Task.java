package dev.kinbo.engine;

import dev.kinbo.api.io.Canvas;
import dev.kinbo.api.problem.Objective;
import dev.kinbo.api.problem.Problem;
import dev.kinbo.api.problem.Verdict;
import java.util.List;
import java.util.Map;

/** An instance with its problem, ready to solve. Immutable. */
public final class Task<I, X> {
  private final Problem<I, X> problem;
  private final I instance;
  private final String name;
  private final List<String> warnings;
  private final List<String> notes;

  private Task(Problem<I, X> problem, I instance, String name, Remarks remarks) {
    this.problem = problem;
    this.instance = instance;
    this.name = name;
    this.warnings = remarks.warnings();
    this.notes = remarks.notes();
  }

  static <I, X> Task<I, X> configure(
      Problem<I, X> problem, Object instance, String name, Remarks remarks) {
    I configured = problem.configure(problem.subject().cast(instance), remarks);
    return new Task<>(problem, configured, name, remarks);
  }

  public Problem<I, X> problem() {
    return problem;
  }

  public I instance() {
    return instance;
  }

  /** The name of the file that the instance came from, or else the problem's id. */
  public String name() {
    return name;
  }

  /** What looked like a mistake while the instance was read. */
  public List<String> warnings() {
    return warnings;
  }

  /** How the instance was understood. */
  public List<String> notes() {
    return notes;
  }

  public Objective objective() {
    return problem.objective(instance);
  }

  public Verdict check(X solution) {
    return problem.check(instance, solution);
  }

  public Map<String, Object> toJson(X solution) {
    return problem.toJson(instance, solution);
  }

  public X fromJson(Map<String, Object> json) {
    return problem.fromJson(instance, json);
  }

  public void draw(X solution, Canvas canvas) {
    problem.draw(instance, solution, canvas);
  }
}
