package dev.kinbo.api.problem;

import dev.kinbo.api.Context;
import dev.kinbo.api.Extension;
import dev.kinbo.api.InputException;
import dev.kinbo.api.Parameter;
import dev.kinbo.api.Settings;
import dev.kinbo.api.io.Canvas;
import dev.kinbo.api.io.Differences;
import dev.kinbo.api.io.Report;
import dev.kinbo.api.io.Sink;
import dev.kinbo.api.io.SolutionFormat;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/**
 * An optimization problem: what counts as a solution, and where to search for one.
 *
 * @param <I> the instance, which is immutable and shared by threads
 * @param <X> a solution, which is immutable too
 */
public abstract class Problem<I, X> extends Extension {
  private final Class<I> instanceType;

  protected Problem(
      String id, String description, Class<I> instanceType, Parameter<?>... parameters) {
    super("problem", id, description, parameters);
    this.instanceType = instanceType;
  }

  @Override
  public final Class<I> subject() {
    return instanceType;
  }

  /**
   * For a problem that reads another's files, the parameters that ask for it. If there are any, it
   * is chosen only by name or when one of them is set, and then before Kinbo's other problems.
   */
  public List<Parameter<?>> requestedBy() {
    return List.of();
  }

  /**
   * Applies the parameters that change what is being asked, whichever format read the instance, and
   * refuses an instance that makes no sense. Every other method gets the result.
   */
  public I configure(I instance, Context context) {
    return instance;
  }

  /** What is measured, in which direction, and with how many decimals. */
  public abstract Objective objective(I instance);

  /** What an instance holds, such as "600 cities", to tell the user what was read. */
  public String describeSize(I instance) {
    return "";
  }

  /**
   * How far the optimum of the user's file may lie beyond that of the instance, in the objective's
   * units, as when costs were rounded. If it is not 0, no result is called optimal, and bounds are
   * loosened by it. {@link Long#MAX_VALUE} says that there is no telling.
   */
  public long uncertainty(I instance) {
    return 0;
  }

  /**
   * Judges a solution from scratch, sharing no bookkeeping with the search. No result is shown
   * unchecked, so this runs many times in a solve: keep it near linear.
   */
  public abstract Verdict check(I instance, X solution);

  /** Does the preprocessing that all threads of one solve share. */
  public abstract SearchSpace<X> searchSpace(I instance, Budget budget, Context context);

  /** The solution as maps, lists, strings, numbers and booleans, in the instance's own terms. */
  public abstract Map<String, Object> toJson(I instance, X solution);

  /**
   * The inverse of {@link #toJson}. Numbers may arrive as any kind of {@link Number}.
   *
   * @throws InputException if it cannot be read as a solution, feasible or not, of this instance
   */
  public abstract X fromJson(I instance, Map<String, Object> json);

  /**
   * Reads a solution to start from. Unlike {@link #fromJson}, this may take one that was made for
   * an earlier version of the instance, and then reports each kind of change in a sentence.
   */
  public X startFromJson(I instance, Map<String, Object> json, Differences differences) {
    return fromJson(instance, json);
  }

  /** The named parts of a solution's value, in order, for the summary and the result. */
  public Map<String, BigDecimal> terms(I instance, X solution) {
    return Map.of();
  }

  /**
   * Solution formats that come with the problem, and need no registering. A registered one wins.
   */
  public List<SolutionFormat<I, X>> solutionFormats() {
    return List.of();
  }

  /** Draws a solution in one picture. By default there is none, and no SVG file is offered. */
  public void draw(I instance, X solution, Canvas canvas) {}

  /**
   * Shows a solution, feasible or not, in tables and pictures. By default it has the picture of
   * {@link #draw}. If it gives no table, tables are made from {@link #toJson}.
   */
  public void report(I instance, X solution, Report report) {
    report.picture(canvas -> draw(instance, solution, canvas));
  }

  /** Writes a random instance of about {@code size} elements, in a format that Kinbo reads. */
  public void generate(int size, RandomGenerator random, Settings settings, Sink sink) {
    throw new InputException("The " + this + " has no instance generator.");
  }
}
