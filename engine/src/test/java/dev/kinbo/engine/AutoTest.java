package dev.kinbo.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinbo.api.Extension;
import dev.kinbo.api.InputException;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.api.state.State;
import java.math.BigDecimal;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AutoTest {
  /** Spends its budget, descending first or not, and counts its steps. */
  private static final class Contender extends Strategy {
    final AtomicLong steps = new AtomicLong();
    private final boolean descends;

    Contender(String id, boolean descends) {
      super(id, "", State.class);
      this.descends = descends;
    }

    @Override
    public Runnable bind(Search<?> search) {
      Runnable descent = descends ? search.bind(Strategy.class, "descent") : () -> {};
      return () -> {
        descent.run();
        while (search.next()) {
          steps.incrementAndGet();
        }
      };
    }
  }

  private static Result<?> solve(Options options, Extension... more) {
    Kinbo kinbo = Kinbo.create(more);
    return kinbo.solve(kinbo.task(new Seating(), 12, options), options).run();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theBudgetGoesToWhatWorksEvenAgainstTheFavorite(int threads) {
    Contender idle = new Contender("idle", false);
    Contender keen = new Contender("keen", true);
    Result<?> result =
        solve(
            Options.defaults()
                .withThreads(threads)
                .withIterations(200)
                .withSetting("contenders", "idle,keen"),
            idle,
            keen);
    assertThat(result.strategy()).isEqualTo("auto");
    assertThat(result.stop()).isEqualTo(Stop.ITERATIONS);
    assertThat(result.iterations()).isEqualTo(200L * threads);
    assertThat(result.notes()).singleElement().asString().contains("chose keen");
    assertThat(keen.steps.get()).isGreaterThan(3 * idle.steps.get());
  }

  @Test
  void itRacesOnlyWhatFits() {
    assertThat(solve(Options.defaults().withThreads(1).withIterations(50)).notes())
        .singleElement()
        .asString()
        .endsWith("from ils, annealing, tabu, late-acceptance, vns.");
  }

  @Test
  void aTargetReachedInATrialEndsTheSolve() {
    Result<?> result =
        solve(
            Options.defaults()
                .withThreads(1)
                .withIterations(1_000_000)
                .withTarget(BigDecimal.valueOf(80)));
    assertThat(result.stop()).isEqualTo(Stop.TARGET);
    assertThat(result.iterations()).isLessThan(10_000);
  }

  @Test
  void itDoesNotRaceItself() {
    assertThatThrownBy(() -> solve(Options.defaults().withSetting("contenders", "auto")))
        .isInstanceOf(InputException.class);
  }
}
