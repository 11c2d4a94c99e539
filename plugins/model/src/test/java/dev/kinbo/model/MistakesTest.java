package dev.kinbo.model;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

/** A mistake in a model names its term. */
class MistakesTest {
  private static final Model ROUTES =
      Model.sequences(8, 2)
          .minimize("distance", Term.links((from, to) -> Math.abs(from * 7 % 5 - to)));

  private static void assertNamed(Model model, boolean verify, String... words) {
    assertThatThrownBy(() -> Solver.solve(model, Solver.options(50).withVerify(verify)))
        .hasMessageContainingAll(words);
  }

  @Test
  void aNegativeViolation() {
    assertNamed(
        ROUTES.require("room", route -> route.size() - 100),
        false,
        "'room'",
        "negative violation",
        "atMost");
  }

  @Test
  void anOverflow() {
    assertNamed(
        ROUTES.minimize("toll", route -> Long.MAX_VALUE / 2 + route.size()),
        false,
        "'toll' overflows");
    assertNamed(
        ROUTES.minimize("toll", Term.sum(item -> Long.MAX_VALUE / 2)), false, "'toll' overflows");
    assertNamed(
        Model.order(5).minimize("flow", Term.pairs((a, b) -> 1L << 40, (p, q) -> 1L << 40)),
        false,
        "'flow' overflows");
  }

  @Test
  void anExceptionThatOnlyAMoveMeets() {
    assertNamed(
        ROUTES.minimize("rest", route -> 10 / (route.size() - 3)),
        false,
        "'rest' threw",
        "by zero");
  }

  @Test
  void aBackwardStepThatDisagreesWithTheForwardOne() {
    Term load =
        Term.twoWay(
            1,
            (values, list, previous, item) -> values[0] += item,
            (values, list, next, item) -> values[0] += item == 3 ? 0 : item,
            (head, tail, list, last, first) -> head[0] + tail[0]);
    assertThatThrownBy(
            () ->
                Solver.probe(
                    ROUTES.minimize("load", load),
                    Solver.options(1).withVerify(true),
                    search -> search.neighborhoods().get(1).findBest(0, 0)))
        .hasMessageContainingAll("'load'", "in its fast form", "from scratch");
  }

  @Test
  void aFastFormThatDisagreesWithTheWholeOne() {
    Term count = Term.sum(item -> 1).checkedAgainst(route -> Math.min(4, route.size()));
    assertNamed(ROUTES.minimize("count", count), true, "'count'", "in its fast form");
  }

  @Test
  void aRemovalThatDoesNotUndoItsAddition() {
    Term load =
        Term.runningGroup(
            1, (values, group, item, sign) -> values[0] += item, (values, group) -> values[0]);
    assertNamed(Model.groups(6, 2).minimize("load", load), true, "'load'", "in its fast form");
  }

  @Test
  void aFormOfAnotherShape() {
    assertThatThrownBy(() -> Model.groups(3, 2).minimize("distance", Term.links((from, to) -> 1)))
        .hasMessageContainingAll("'distance'", "is for lists");
  }
}
