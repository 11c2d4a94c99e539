package dev.kinbo.routing.instance;

import dev.kinbo.model.Model;
import dev.kinbo.model.Term;
import dev.kinbo.routing.Constraint;
import dev.kinbo.routing.Rule;
import java.util.List;
import java.util.stream.IntStream;

/** A network with the rules that apply to it, and the model that states both for the search. */
public final class RoutingInstance extends Network {
  /** A rule that applies, and what it asks. */
  public record BoundRule(Rule rule, Constraint constraint) {}

  private final List<BoundRule> rules;
  private final int lastPinnedVehicle;
  private final Model model;

  RoutingInstance(Network network, List<BoundRule> rules) {
    super(network);
    this.rules = List.copyOf(rules);
    lastPinnedVehicle =
        IntStream.range(0, count()).map(stop -> visit(stop).vehicle()).max().orElseThrow();
    model = state();
  }

  public List<BoundRule> rules() {
    return rules;
  }

  /** The highest vehicle with a pinned stop, or -1. Up to it, vehicles keep their numbers. */
  public int lastPinnedVehicle() {
    return lastPinnedVehicle;
  }

  /** How many routes a solution can hold. More vehicles than stops are of no use. */
  public int mostRoutes() {
    int useful = Math.max(count(), lastPinnedVehicle + 1);
    return fleet().isLimited() ? Math.min(fleet().size(), useful) : useful;
  }

  public Model model() {
    return model;
  }

  private Model state() {
    Model shape =
        fleet().isLimited() || mostRoutes() > count()
            ? Model.sequences(count(), mostRoutes()).interchangeable()
            : Model.sequences(count());
    Model stated =
        shape
            .decimals(places().scale())
            .near(this::nearness)
            .minimize("distance", Term.links(this::distance))
            .optional(stop -> visit(stop).isOptional(), stop -> visit(stop).price())
            .pin(stop -> visit(stop).vehicle());
    for (BoundRule bound : rules) {
      stated = bound.constraint().addTo(stated, bound.rule().id());
    }
    return stated;
  }

  private long nearness(int stop, int other) {
    long apart =
        places().metric().symmetric()
            ? distance(stop, other)
            : Math.min(distance(stop, other), distance(other, stop));
    for (int index = 0; index < rules.size(); index++) {
      apart = rules.get(index).constraint().nearness(stop, other, apart);
    }
    return apart;
  }
}
