package dev.kinbo.engine;

import com.google.common.collect.Maps;
import dev.kinbo.api.io.Canvas;
import dev.kinbo.api.io.Report;
import dev.kinbo.api.problem.Objective;
import dev.kinbo.api.problem.Problem;
import dev.kinbo.api.problem.Verdict;
import dev.kinbo.engine.catalog.Remarks;
import dev.kinbo.engine.info.InputSummary;
import dev.kinbo.engine.input.SourceFile;
import dev.kinbo.engine.thread.Callee;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** An instance with its problem, ready to solve. Immutable. */
public final class Task<I, X> {
  private final Problem<I, X> problem;
  private final Callee callee;
  private final I instance;
  private final String name;
  private final List<Path> files;
  private final List<String> warnings;
  private final List<String> notes;
  private final InputSummary input;
  private final Map<String, String> converted;

  private Task(
      Problem<I, X> problem,
      I instance,
      String name,
      List<Path> files,
      InputSummary input,
      Map<String, String> converted,
      Remarks remarks) {
    this.problem = problem;
    this.callee = remarks.calleeOf(problem);
    this.instance = instance;
    this.name = name;
    this.files = files;
    this.input = input;
    this.converted = converted;
    this.warnings = remarks.warnings();
    this.notes = remarks.notes();
  }

  /** A task for an instance that was built in memory. */
  static <I, X> Task<I, X> configure(Problem<I, X> problem, I instance, Remarks remarks) {
    I configured = remarks.calleeOf(problem).call(() -> problem.configure(instance, remarks));
    InputSummary input =
        new InputSummary(
            "", "", problem.describeSize(configured), 0, Map.of(), Map.of(), List.of());
    return new Task<>(problem, configured, problem.id(), List.of(), input, Map.of(), remarks);
  }

  /** A task for an instance that was read, with settings that were converted to its units. */
  static <I, X> Task<I, X> configure(
      Problem<I, X> problem,
      Object instance,
      SourceFile source,
      InputSummary read,
      Map<String, String> converted,
      Remarks remarks) {
    I configured = problem.configure(problem.subject().cast(instance), remarks);
    String size = problem.describeSize(configured);
    InputSummary input =
        new InputSummary(
            read.format(),
            source.encoding(),
            size.isEmpty() && read.rows() == 0 ? source.describeSize() : size,
            read.rows(),
            read.columns(),
            read.units(),
            read.ignored());
    return new Task<>(
        problem, configured, source.name(), source.files(), input, converted, remarks);
  }

  static Options with(Options options, Map<String, String> settings) {
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      options = options.withSetting(setting.getKey(), setting.getValue());
    }
    return options;
  }

  /** The options with each setting that had a unit as a bare number, in the units of the file. */
  Options inFileUnits(Options options) {
    return with(options, Maps.filterKeys(converted, options.settings()::containsKey));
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

  /** What was read: how much, and from which columns. */
  public InputSummary input() {
    return input;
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
    return callee.call(() -> problem.check(instance, solution));
  }

  public Map<String, BigDecimal> terms(X solution) {
    return callee.call(() -> problem.terms(instance, solution));
  }

  public Map<String, Object> toJson(X solution) {
    return callee.call(() -> problem.toJson(instance, solution));
  }

  public X fromJson(Map<String, Object> json) {
    return callee.call(() -> problem.fromJson(instance, json));
  }

  public void draw(X solution, Canvas canvas) {
    callee.run(() -> problem.draw(instance, solution, canvas));
  }

  public void report(X solution, Report report) {
    callee.run(() -> problem.report(instance, solution, report));
  }
}
