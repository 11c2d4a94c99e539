package dev.kinbo.routing.plan;

import dev.kinbo.api.problem.Verdict;
import dev.kinbo.routing.Constraint;
import dev.kinbo.routing.Constraint.Misfit;
import dev.kinbo.routing.instance.Fleet;
import dev.kinbo.routing.instance.RoutingInstance;
import dev.kinbo.routing.instance.RoutingInstance.BoundRule;
import dev.kinbo.routing.instance.Visit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Judges a plan from scratch, by each rule's plain form, and says which stops do not fit. */
public final class PlanCheck {
  /** Finding the stop to blame takes a pass over the route for each stop that is tried. */
  private static final int MOST_STOPS_TRIED = 200;

  private final RoutingInstance instance;
  private final List<String> violations = new ArrayList<>();

  private PlanCheck(RoutingInstance instance) {
    this.instance = instance;
  }

  public static Verdict of(Plan plan) {
    PlanCheck check = new PlanCheck(plan.instance());
    plan.skipped().forEach(check::checkSkipped);
    plan.routes().forEach(check::checkPins);
    int misplaced = check.violations.size();
    plan.routes().forEach(check::checkRules);
    String advice = check.violations.size() > misplaced ? check.advice(plan) : "";
    return new Verdict(plan.cost(), check.violations, advice);
  }

  private void checkSkipped(int stop) {
    if (!instance.visit(stop).isOptional()) {
      violations.add(instance.mention(stop) + " is on no route");
    }
  }

  private void checkPins(Route route) {
    for (int stop : route.stops()) {
      Visit visit = instance.visit(stop);
      if (visit.isPinned() && visit.vehicle() != route.part()) {
        report(route, new Misfit(stop, "it is pinned to vehicle " + (visit.vehicle() + 1)));
      }
    }
  }

  private void checkRules(Route route) {
    for (BoundRule bound : instance.rules()) {
      if (bound.constraint().violation(route) != 0) {
        List<Misfit> misfits = bound.constraint().explain(route);
        (misfits.isEmpty() ? List.of(blame(route, bound)) : misfits)
            .forEach(misfit -> report(route, misfit));
      }
    }
  }

  private static Misfit blame(Route route, BoundRule bound) {
    Constraint constraint = bound.constraint();
    int stop =
        route.size() == 1
            ? route.get(0)
            : route.stops().stream()
                .limit(MOST_STOPS_TRIED)
                .min(Comparator.comparingLong(each -> constraint.violation(route.without(each))))
                .orElseThrow();
    return new Misfit(
        stop,
        "it breaks the rule '%s' (%s)".formatted(bound.rule().id(), bound.rule().description()));
  }

  private void report(Route route, Misfit misfit) {
    violations.add(
        "%s does not fit on vehicle %s: %s"
            .formatted(instance.mention(misfit.stop()), route.number(), misfit.reason()));
  }

  private String advice(Plan plan) {
    String optional = "give stops a price in a column 'skip price', so that they may be left out.";
    Fleet fleet = instance.fleet();
    if (!fleet.isLimited() || plan.routes().size() < fleet.size()) {
      return "Correct these stops, or " + optional;
    }
    long demand =
        IntStream.range(0, instance.count())
            .filter(stop -> !instance.visit(stop).isOptional())
            .mapToLong(instance::demand)
            .sum();
    long needed = -Math.floorDiv(-demand, Math.max(1, fleet.capacity()));
    String shortage =
        needed > fleet.size()
            ? "The demands add up to %s, which takes at least %s vehicles, and the fleet has %s."
                .formatted(instance.showLoad(demand).toPlainString(), needed, fleet.size())
            : "Every vehicle is in use.";
    return shortage + " Raise --set vehicles, or " + optional;
  }
}
