package dev.kinbo.routing;

import dev.kinbo.model.Model;
import dev.kinbo.model.form.Items;
import java.util.List;

/** A {@link Rule} applied to one instance. It is called from many threads, and changes nothing. */
@FunctionalInterface
public interface Constraint {
  /** A stop that does not fit on its route, and why, as in "it is reached at 10:42". */
  record Misfit(int stop, String reason) {}

  /**
   * By how much a route breaks the rule: 0 if it is met, and more the worse it is broken. The check
   * trusts this alone. The route is not empty, and in the search some stops may be on no route.
   */
  long violation(Items route);

  /**
   * The stops at fault on a route that breaks the rule. If there are none, the check names the one
   * whose absence would help most.
   */
  default List<Misfit> explain(Items route) {
    return List.of();
  }

  /** Adds this to the search. Override it to state the same violation in a faster form. */
  default Model addTo(Model model, String name) {
    return model.require(name, this::violation);
  }

  /** How far apart the search should think two stops, given the distance without this rule. */
  default long nearness(int stop, int other, long distance) {
    return distance;
  }
}
