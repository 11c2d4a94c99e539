package dev.kinbo.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinbo.api.InputException;
import java.util.List;
import org.junit.jupiter.api.Test;

class PortfolioTest {
  private static final Options OPTIONS =
      Options.defaults().withStrategy("portfolio").withThreads(2).withIterations(100);

  private static Result<List<Integer>> solve(Options options) {
    Seating seating = new Seating();
    Kinbo kinbo = Kinbo.create(seating);
    return kinbo.solve(kinbo.task(seating, 12, options), options).run();
  }

  @Test
  void runsOnAnyStateAndRepeatsBySeed() {
    Result<List<Integer>> result = solve(OPTIONS);
    assertThat(result.objective()).isGreaterThan(solve(OPTIONS.withIterations(0)).objective());
    assertThat(solve(OPTIONS).solution()).isEqualTo(result.solution());
  }

  @Test
  void refusesToHoldItself() {
    assertThatThrownBy(() -> solve(OPTIONS.withSetting("designs", "ils,portfolio")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("designs must list other strategies");
  }
}
