package dev.kinbo.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinbo.api.InputException;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.api.state.State;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class SolveTest {
  private static final Options BRIEF = Options.defaults().withIterations(20).withThreads(1);

  private static Result<List<Integer>> solve(Kinbo kinbo, Options options) {
    return kinbo.solve(kinbo.task(new Seating(), 14, options), options).run();
  }

  private static Result<List<Integer>> solve(Options options) {
    return solve(Kinbo.create(), options);
  }

  private static Result<List<Integer>> runStrategy(Options options, Consumer<Search<?>> body) {
    Strategy strategy =
        new Strategy("probe", "", State.class) {
          @Override
          public Runnable bind(Search<?> search) {
            return () -> body.accept(search);
          }
        };
    Result<List<Integer>> result = solve(Kinbo.create(strategy), options.withStrategy("probe"));
    assertThat(result.fault()).isEmpty();
    return result;
  }

  @Test
  void maximizesInTheProblemsUnits() {
    Result<List<Integer>> result = solve(BRIEF.withVerify(true).withIterations(3));
    assertThat(result.objective())
        .isEqualByComparingTo(BigDecimal.valueOf(Seating.harmony(result.solution()), 1));
    assertThat(result.history())
        .extracting(Result.Milestone::objective)
        .isSorted()
        .hasSizeGreaterThan(1);
    assertThat(result.operators())
        .filteredOn(each -> each.kind().equals("neighborhood") && each.work() > 0)
        .extracting(Result.OperatorWork::id)
        .containsExactly("swap", "insert");
  }

  @Test
  void saysWhyItStopped() {
    assertThat(solve(BRIEF).stop()).isEqualTo(Stop.ITERATIONS);
    assertThat(solve(BRIEF.withStrategy("descent")).stop()).isEqualTo(Stop.FINISHED);
    assertThat(solve(Options.defaults().withTime(Duration.ofMillis(50))).stop())
        .isEqualTo(Stop.TIME);
    assertThat(solve(BRIEF.withTarget(BigDecimal.valueOf(100))).stop()).isEqualTo(Stop.TARGET);
    assertThat(runStrategy(BRIEF, search -> search.raiseBound(search.state().cost())).stop())
        .isEqualTo(Stop.OPTIMAL);
  }

  @Test
  void aRaceToTheTargetAlwaysHasTheSameWinner() {
    Options options = BRIEF.withThreads(4).withIterations(15);
    Options racing = options.withTarget(solve(options).objective().subtract(BigDecimal.ONE));
    List<Integer> winner = solve(racing).solution();
    for (int again = 0; again < 10; again++) {
      assertThat(solve(racing).solution()).isEqualTo(winner);
    }
  }

  @Test
  void slicesOfTheBudgetNest() {
    List<Integer> counts = new ArrayList<>();
    runStrategy(
        BRIEF.withIterations(100),
        search -> {
          Runnable count =
              () -> {
                int iterations = 0;
                while (search.next()) {
                  iterations++;
                }
                counts.add(iterations);
              };
          search.runFor(7, count);
          search.runUntil(0.5, count);
          search.runFor(20, () -> search.runUntil(0.25, count));
          search.runFor(1000, count);
        });
    assertThat(counts).containsExactly(7, 43, 5, 45);
  }

  @Test
  void aThreadThatHasLeftIsNotWaitedFor() {
    List<List<Integer>> heard = new CopyOnWriteArrayList<>();
    runStrategy(
        BRIEF.withThreads(3),
        search -> {
          List<Integer> first = search.gather(search.worker());
          if (search.worker() == 2) {
            heard.add(first);
          }
          if (search.worker() != 1) {
            heard.add(search.gather(search.worker()));
          }
        });
    assertThat(heard).containsExactly(List.of(0, 1, 2), List.of(0, 2), List.of(0, 2));
  }

  @Test
  void sharingGivesEveryThreadTheBest() {
    List<Long> shared = new CopyOnWriteArrayList<>();
    Result<List<Integer>> result =
        runStrategy(
            BRIEF.withThreads(3),
            search -> {
              if (search.worker() == 1) {
                search.bind(Strategy.class, "descent").run();
              }
              shared.add(-search.share().objective());
            });
    assertThat(shared).hasSize(3).containsOnly(result.verdict().objective());
  }

  @Test
  void unknownNamesListTheKnownOnes() {
    assertRefused(BRIEF.withStrategy("decent"), "Did you mean 'descent'?", "multistart");
    assertRefused(BRIEF.withNeighborhoods("2-opt"), "'2-opt'", "insert, swap");
    assertRefused(BRIEF.withSetting("oder", "ring"), "Did you mean 'order'?");
    assertRefused(BRIEF.withSetting("descent.order", "random"), "ring, index, sweep");
    assertRefused(BRIEF.withStrategy("memetic"), "needs a recombination");
  }

  private static void assertRefused(Options options, String... words) {
    assertThatThrownBy(() -> solve(options))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words);
  }
}
