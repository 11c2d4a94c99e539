package dev.kinbo.routing.problem;

import dev.kinbo.api.Parameter;
import dev.kinbo.api.Settings;
import dev.kinbo.api.io.Canvas;
import dev.kinbo.api.io.Differences;
import dev.kinbo.api.io.Report;
import dev.kinbo.api.io.Sink;
import dev.kinbo.api.io.SolutionFormat;
import dev.kinbo.api.problem.Verdict;
import dev.kinbo.model.Model;
import dev.kinbo.model.ModelProblem;
import dev.kinbo.model.Solution;
import dev.kinbo.routing.format.PlanCsvFormat;
import dev.kinbo.routing.format.PlanGeoJsonFormat;
import dev.kinbo.routing.format.SolFormat;
import dev.kinbo.routing.instance.RoutingInstance;
import dev.kinbo.routing.instance.RoutingSettings;
import dev.kinbo.routing.plan.Plan;
import dev.kinbo.routing.plan.PlanCheck;
import dev.kinbo.routing.plan.PlanDrawing;
import dev.kinbo.routing.plan.PlanJson;
import dev.kinbo.routing.plan.PlanReport;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Vehicle routing: serve the stops from one depot over the least distance, within the rules. */
public final class RoutingProblem extends ModelProblem<RoutingInstance> {
  public RoutingProblem() {
    super(
        "routing",
        "The shortest routes for a fleet, with loads, time windows and other rules",
        RoutingInstance.class,
        Stream.concat(RoutingSettings.ALL.stream(), Stream.of(Generator.WINDOWS))
            .toArray(Parameter<?>[]::new));
  }

  @Override
  protected Model model(RoutingInstance instance) {
    return instance.model();
  }

  @Override
  public String describeSize(RoutingInstance instance) {
    return String.format(Locale.ROOT, "%,d stops and a depot", instance.count());
  }

  @Override
  public Verdict check(RoutingInstance instance, Solution solution) {
    return PlanCheck.of(Plan.of(instance, solution));
  }

  @Override
  public Map<String, BigDecimal> terms(RoutingInstance instance, Solution solution) {
    Plan plan = Plan.of(instance, solution);
    Map<String, BigDecimal> terms = new LinkedHashMap<>();
    terms.put("distance", instance.showDistance(plan.distance()));
    terms.put("routes", BigDecimal.valueOf(plan.routes().size()));
    if (!plan.skipped().isEmpty()) {
      terms.put("skipped stops", BigDecimal.valueOf(plan.skipped().size()));
      terms.put("skip prices", instance.showDistance(plan.prices()));
    }
    return terms;
  }

  @Override
  public Map<String, Object> toJson(RoutingInstance instance, Solution solution) {
    return PlanJson.write(Plan.of(instance, solution));
  }

  @Override
  public Solution fromJson(RoutingInstance instance, Map<String, Object> json) {
    return PlanJson.read(instance, json).exact();
  }

  @Override
  public Solution startFromJson(
      RoutingInstance instance, Map<String, Object> json, Differences differences) {
    return PlanJson.read(instance, json).adapted(differences);
  }

  @Override
  public List<SolutionFormat<RoutingInstance, Solution>> solutionFormats() {
    return List.of(new PlanCsvFormat(), new SolFormat(), new PlanGeoJsonFormat());
  }

  @Override
  public void draw(RoutingInstance instance, Solution solution, Canvas canvas) {
    new PlanDrawing(Plan.of(instance, solution)).drawAll(canvas);
  }

  @Override
  public void report(RoutingInstance instance, Solution solution, Report report) {
    PlanReport.write(Plan.of(instance, solution), report);
  }

  @Override
  public void generate(int size, RandomGenerator random, Settings settings, Sink sink) {
    Generator.write(size, random, settings.get(Generator.WINDOWS), sink);
  }
}
