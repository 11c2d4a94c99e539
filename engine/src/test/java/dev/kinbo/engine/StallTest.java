package dev.kinbo.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StallTest {
  private static final Options ENDLESS =
      Options.defaults().withThreads(1).withIterations(1_000_000_000);

  private static Result<List<Integer>> solve(Options options) {
    Kinbo kinbo = Kinbo.create();
    return kinbo.solve(kinbo.task(new Seating(), 10, options), options).run();
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "ils", "tabu", "annealing", "multistart"})
  void aCountEndsEveryThreadRepeatably(String strategy) {
    Options options = ENDLESS.withThreads(2).withStrategy(strategy).withStallIterations(15);
    Result<List<Integer>> result = solve(options);
    Result<List<Integer>> again = solve(options);
    assertThat(result.stop()).isEqualTo(Stop.STALLED);
    assertThat(again.solution()).isEqualTo(result.solution());
    assertThat(again.iterations()).isEqualTo(result.iterations());
  }

  @Test
  void theCountStartsAgainAtEachImprovement() {
    Options options = ENDLESS.withStrategy("multistart");
    Result<List<Integer>> stalled = solve(options.withStallIterations(30));
    long lastGain = stalled.iterations() - 30;
    assertThat(solve(options.withIterations(lastGain)).objective()).isEqualTo(stalled.objective());
    assertThat(solve(options.withIterations(lastGain - 1)).objective())
        .isLessThan(stalled.objective());
  }

  @Test
  void aTimeEndsTheSolve() {
    assertThat(solve(ENDLESS.withStall(Duration.ofMillis(30))).stop()).isEqualTo(Stop.STALLED);
  }

  @Test
  void theDefaultLimitStays() {
    assertThat(Options.defaults().withStallIterations(5).time()).contains(Duration.ofSeconds(10));
  }
}
