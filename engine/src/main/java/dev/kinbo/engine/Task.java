package dev.kinbo.engine;

import dev.kinbo.api.io.Canvas;
import dev.kinbo.api.problem.Objective;
import dev.kinbo.api.problem.Problem;
import dev.kinbo.api.problem.Verdict;
import dev.kinbo.engine.catalog.Remarks;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** An instance with its problem, ready to solve. Immutable. */
public final class Task<I, X> {
  private final Problem<I, X> problem;
  private final I instance;
  private final String name;
  private final List<Path> files;
  private final List<String> warnings;
  private final List<String> notes;

  private Task(Problem<I, X> problem, I instance, String name, List<Path> files, Remarks remarks) {
    this.problem = problem;
    this.instance = instance;
    this.name = name;
    this.files = files;
    this.warnings = remarks.warnings();
    this.notes = remarks.notes();
  }

  static <I, X> Task<I, X> configure(
      Problem<I, X> problem, Object instance, String name, List<Path> files, Remarks remarks) {
    I configured = problem.configure(problem.subject().cast(instance), remarks);
    return new Task<>(problem, configured, name, files, remarks);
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

  /** The file that the instance came from, then any that its format read beside it. */
  public List<Path> files() {
    return files;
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

  public Map<String, BigDecimal> terms(X solution) {
    return problem.terms(instance, solution);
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
