package dev.kinbo.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinbo.api.problem.Verdict;
import dev.kinbo.api.search.Construction;
import dev.kinbo.api.search.Crossover;
import dev.kinbo.api.search.Destroy;
import dev.kinbo.api.search.Explorer;
import dev.kinbo.api.search.Operator;
import dev.kinbo.api.search.Perturbation;
import dev.kinbo.api.search.Recombination;
import dev.kinbo.api.search.Repair;
import dev.kinbo.api.search.Search;
import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every move, removal, insertion and crossover keeps the cost true, and can be undone. */
class MovesTest {
  private static final int ITEMS = 9;

  @ParameterizedTest
  @MethodSource("dev.kinbo.model.RandomModels#kindsAndWays")
  void everyOfferedDeltaIsTrueAndCanBeUndone(RandomModels.Kind kind, RandomModels.Way way) {
    for (long seed : new long[] {0, 3, 6, 9, 12, 15}) {
      Solver.probe(
          RandomModels.of(kind, way, ITEMS, seed),
          Solver.options(1).withVerify(true),
          search -> {
            for (Explorer explorer : search.neighborhoods()) {
              explorer.findBest(search.random().nextInt(ITEMS), Long.MAX_VALUE);
              for (int draw = 0; draw < 5; draw++) {
                if (explorer.draw(Long.MAX_VALUE)) {
                  explorer.apply();
                }
              }
            }
          });
    }
  }

  @ParameterizedTest
  @MethodSource("dev.kinbo.model.RandomModels#kindsAndWays")
  void aCutoffLosesNoMoveBelowIt(RandomModels.Kind kind, RandomModels.Way way) {
    for (long seed : new long[] {0, 5, 8, 14}) {
      Solver.probe(
          RandomModels.of(kind, way, ITEMS, seed),
          Solver.options(1),
          search -> {
            for (int round = 0; round < 30; round++) {
              Explorer explorer = search.neighborhoods().get(round % search.neighborhoods().size());
              int anchor = search.random().nextInt(ITEMS);
              long[] least = {Long.MAX_VALUE};
              // A filter that admits nothing keeps the cutoff from falling.
              explorer.findBest(
                  anchor,
                  Long.MAX_VALUE,
                  (move, delta) -> (least[0] = Math.min(least[0], delta)) == Long.MIN_VALUE);
              if (least[0] != Long.MAX_VALUE) {
                assertThat(explorer.findBest(anchor, least[0] + 1)).isTrue();
                assertThat(explorer.delta()).isEqualTo(least[0]);
                explorer.apply();
              }
            }
          });
    }
  }

  @Property(tries = 300, seed = "1")
  void anyStepsUnderNestedMarksLeaveATrueState(
      @ForAll RandomModels.Kind kind, @ForAll RandomModels.Way way, @ForAll long seed) {
    Assume.that(RandomModels.fits(kind, way));
    Model model = RandomModels.of(kind, way, ITEMS, seed);
    Solver.probe(
        model,
        Solver.options(1).withSeed(seed),
        search -> {
          ModelState state = search.state(ModelState.class);
          for (int round = 0; round < 5; round++) {
            nest(search, model, 3);
            Solution parent = state.solution();
            search.bind(Construction.class, "random").run();
            assertTrue(state, model);
            cross(search, parent, state.solution());
            assertTrue(state, model);
          }
        });
  }

  @SuppressWarnings("unchecked")
  private static void cross(Search<?> search, Solution parent, Solution mate) {
    ((Crossover<Solution>) any(search, Recombination.class)).cross(parent, mate);
  }

  private static <T> T any(Search<?> search, Class<? extends Operator<T>> kind) {
    List<String> ids = search.available(kind);
    return search.bind(kind, ids.get(search.random().nextInt(ids.size())));
  }

  private static void nest(Search<?> search, Model model, int depth) {
    ModelState state = search.state(ModelState.class);
    Solution marked = state.solution();
    long cost = state.cost();
    state.mark();
    any(search, Perturbation.class).run();
    if (depth > 1) {
      nest(search, model, depth - 1);
    }
    any(search, Destroy.class).accept(search.random().nextDouble());
    any(search, Repair.class).complete(Long.MAX_VALUE);
    assertTrue(state, model);
    search.keep();
    if (search.random().nextBoolean()) {
      state.commit();
    } else {
      state.rollback();
      assertThat(state.solution()).isEqualTo(marked);
      assertThat(state.cost()).isEqualTo(cost);
    }
  }

  private static void assertTrue(ModelState state, Model model) {
    Verdict verdict = ModelProblem.OF_MODEL.check(model, state.solution());
    assertThat(state.cost()).isEqualTo(state.recomputeCost());
    assertThat(state.objective()).isEqualTo(verdict.objective());
    assertThat(state.violation() == 0).isEqualTo(verdict.feasible());
    assertThat(verdict.violations()).allMatch(violation -> violation.contains("is broken"));
  }
}
