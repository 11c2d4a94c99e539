package dev.kinbo.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.kinbo.api.Context;
import dev.kinbo.api.problem.Budget;
import dev.kinbo.api.problem.Objective;
import dev.kinbo.api.problem.Problem;
import dev.kinbo.api.problem.Recipe;
import dev.kinbo.api.problem.SearchSpace;
import dev.kinbo.api.problem.Verdict;
import dev.kinbo.api.search.Construction;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.api.state.State;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a solve does before its strategy is ready, and when its time has gone on reading. */
class FirstAnswerTest {
  private static final List<Integer> START = IntStream.range(0, 12).boxed().toList();
  private static final Options ONE_THREAD = Options.defaults().withThreads(1);

  private final Probe probe = new Probe();
  private final List<String> warnings = new ArrayList<>();

  /** Notes what it finds when it is bound, and then does nothing. */
  private static final class Probe extends Strategy {
    long costWhenBound;
    double secondsLeft;

    Probe() {
      super("probe", "Looks", State.class);
    }

    @Override
    public Runnable bind(Search<?> search) {
      costWhenBound = search.state().cost();
      secondsLeft = search.budget().secondsLeft();
      return () -> {};
    }
  }

  private static final class WithRecipe extends Problem<Integer, List<Integer>> {
    private final Seating seating = new Seating();
    private final Recipe recipe;

    WithRecipe(Recipe recipe) {
      super("seating", "Seats guests", Integer.class);
      this.recipe = recipe;
    }

    @Override
    public Objective objective(Integer guests) {
      return seating.objective(guests);
    }

    @Override
    public Verdict check(Integer guests, List<Integer> row) {
      return seating.check(guests, row);
    }

    @Override
    public SearchSpace<List<Integer>> searchSpace(Integer guests, Budget budget, Context context) {
      return new SearchSpace<>() {
        @Override
        public State<List<Integer>> newState() {
          return new Seating.Row(guests);
        }

        @Override
        public Recipe recipe(int worker) {
          return recipe;
        }
      };
    }

    @Override
    public Map<String, Object> toJson(Integer guests, List<Integer> row) {
      return seating.toJson(guests, row);
    }

    @Override
    public List<Integer> fromJson(Integer guests, Map<String, Object> json) {
      return seating.fromJson(guests, json);
    }
  }

  private Solve<List<Integer>> solve(Recipe recipe, Options options) {
    Kinbo kinbo = Kinbo.create(probe);
    return kinbo
        .solve(kinbo.task(new WithRecipe(recipe), START.size(), options), options)
        .onProgress(
            new Listener<>() {
              @Override
              public void onProgress(Result<List<Integer>> soFar) {}

              @Override
              public void onWarning(String message) {
                warnings.add(message);
              }
            });
  }

  @Test
  void theOpeningDescendsBeforeTheStrategyIsBound() {
    Result<List<Integer>> result = solve(Recipe.of("probe").withOpening("swap"), ONE_THREAD).run();
    assertThat(probe.costWhenBound)
        .isLessThan(-Seating.harmony(START))
        .isEqualTo(-Seating.harmony(result.solution()));
  }

  @Test
  void thereIsNoOpeningIfTheUserChoosesTheSearchOrCountsIterations() {
    for (Options options :
        List.of(
            ONE_THREAD.withStrategy("probe"),
            ONE_THREAD.withNeighborhoods("insert"),
            ONE_THREAD.withIterations(5))) {
      assertThat(solve(Recipe.of("probe").withOpening("swap"), options).run().solution())
          .isEqualTo(START);
    }
  }

  @Test
  void aTargetThatOnlyTheNewStateMeetsDoesNotEndTheSolveAtAWorseStart() {
    List<Integer> worse = new ArrayList<>(START);
    for (Random random = new Random(1); Seating.harmony(worse) >= Seating.harmony(START); ) {
      Collections.shuffle(worse, random);
    }
    Construction slow =
        new Construction("slow", "Gives the supervisor time to look", Seating.Row.class) {
          @Override
          public Runnable bind(Search<?> search) {
            return () -> {
              Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(300));
              search.state(Seating.Row.class).load(worse);
            };
          }
        };
    Kinbo kinbo = Kinbo.create(slow);
    Options options =
        ONE_THREAD
            .withSetting("start", "slow")
            .withTarget(new Seating().objective(START.size()).toDecimal(Seating.harmony(START)));
    var task = kinbo.task(new WithRecipe(Recipe.of("ils")), START.size(), options);
    assertThat(kinbo.solve(task, options).run().stop()).isEqualTo(Stop.TARGET);
  }

  @Test
  void preparationSeesTheTimeThatIsLeftUnlessTheSolveMustRepeat() {
    Options hour = ONE_THREAD.withTime(Duration.ofHours(1));
    solve(Recipe.of("probe"), hour).afterSpending(Duration.ofMinutes(50)).run();
    assertThat(probe.secondsLeft).isPositive().isLessThanOrEqualTo(600);
    solve(Recipe.of("probe"), hour.withIterations(5)).afterSpending(Duration.ofMinutes(50)).run();
    assertThat(probe.secondsLeft).isEqualTo(3600);
  }

  @Test
  void aSolveWhoseTimeWentOnReadingStillSearchesAndSaysSo() {
    Result<List<Integer>> result =
        solve(Recipe.of("ils"), ONE_THREAD.withTime(Duration.ofSeconds(1)))
            .afterSpending(Duration.ofSeconds(5))
            .run();
    assertThat(result.stop()).isEqualTo(Stop.TIME);
    assertThat(result.iterations()).isGreaterThan(1);
    assertThat(Seating.harmony(result.solution())).isGreaterThan(Seating.harmony(START));
    assertThat(warnings).singleElement().asString().startsWith("Ran over the time limit by ");
  }
}
