package dev.kinbo.model;

import dev.kinbo.api.Context;
import dev.kinbo.api.Parameter;
import dev.kinbo.api.io.Differences;
import dev.kinbo.api.io.Report;
import dev.kinbo.api.io.SolutionFormat;
import dev.kinbo.api.problem.Budget;
import dev.kinbo.api.problem.Objective;
import dev.kinbo.api.problem.Problem;
import dev.kinbo.api.problem.SearchSpace;
import dev.kinbo.api.problem.Verdict;
import dev.kinbo.model.cost.Scoring;
import dev.kinbo.model.domain.Domain;
import dev.kinbo.model.io.EarlierSolution;
import dev.kinbo.model.io.SolutionCsv;
import dev.kinbo.model.io.SolutionLabels;
import dev.kinbo.model.io.SolutionTable;
import java.lang.ref.SoftReference;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A problem that is stated as a {@link Model}. Its check, files, report and search all come from
 * that.
 *
 * @param <I> the instance, as a format reads it
 */
public abstract class ModelProblem<I> extends Problem<I, Solution> {
  /** The problem whose instance is a model itself, for solving one from a program. */
  public static final ModelProblem<Model> OF_MODEL =
      new ModelProblem<>("model", "A model built by a program", Model.class) {
        @Override
        protected Model model(Model instance) {
          return instance;
        }
      };

  private record Built(Object instance, Model model) {}

  /** The latest model, since every check needs it and an author's may be costly to build. */
  private volatile SoftReference<@Nullable Built> latest = new SoftReference<>(null);

  protected ModelProblem(
      String id, String description, Class<I> instanceType, Parameter<?>... parameters) {
    super(id, description, instanceType, parameters);
  }

  /** States an instance. It may be called again, and must then give the same model. */
  protected abstract Model model(I instance);

  private Model modelOf(I instance) {
    Built built = latest.get();
    if (built == null || built.instance() != instance) {
      Model model = model(instance);
      if (model.terms.isEmpty()) {
        throw new IllegalArgumentException(
            "the model has no term. Each of a model's methods gives a new one, which must be kept");
      }
      built = new Built(instance, model);
      latest = new SoftReference<>(built);
    }
    return built.model();
  }

  private Domain domainOf(I instance) {
    return modelOf(instance).domain;
  }

  private Scoring score(I instance, Solution solution) {
    Model model = modelOf(instance);
    return new Scoring(model.domain, model.terms, model.objective(), solution);
  }

  @Override
  public String describeSize(I instance) {
    return String.format(Locale.ROOT, "%,d items", domainOf(instance).items());
  }

  @Override
  public Objective objective(I instance) {
    return modelOf(instance).objective();
  }

  @Override
  public Verdict check(I instance, Solution solution) {
    return score(instance, solution).verdict();
  }

  @Override
  public Map<String, BigDecimal> terms(I instance, Solution solution) {
    return score(instance, solution).terms();
  }

  @Override
  public final SearchSpace<Solution> searchSpace(I instance, Budget budget, Context context) {
    return new ModelSpace(modelOf(instance), budget);
  }

  @Override
  public Map<String, Object> toJson(I instance, Solution solution) {
    return new SolutionLabels(domainOf(instance)).toJson(solution);
  }

  @Override
  public Solution fromJson(I instance, Map<String, Object> json) {
    Domain domain = domainOf(instance);
    return Solution.within(domain, new SolutionLabels(domain).fromJson(json));
  }

  @Override
  public Solution startFromJson(I instance, Map<String, Object> json, Differences differences) {
    Domain domain = domainOf(instance);
    return Solution.within(
        domain, EarlierSolution.adapt(domain, labels -> labels.fromJson(json), differences));
  }

  /** Shows the picture of {@link #draw}, if any, and the order, the groups or the sequences. */
  @Override
  public void report(I instance, Solution solution, Report report) {
    super.report(instance, solution, report);
    Model model = modelOf(instance);
    new SolutionTable(model.domain, model.terms, model.objective(), solution).addTo(report);
  }

  @Override
  public List<SolutionFormat<I, Solution>> solutionFormats() {
    return List.of(new SolutionCsv<>(subject(), this::domainOf, Solution::within));
  }
}
