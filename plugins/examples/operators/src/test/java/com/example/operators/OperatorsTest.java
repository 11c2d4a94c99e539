package com.example.operators;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.model.Model;
import dev.kinbo.model.ModelProblem;
import dev.kinbo.model.Solution;
import dev.kinbo.model.Term;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each operator is named in a solve, so that a mistake in it is a fault. */
class OperatorsTest {
  private static final Kinbo KINBO = Kinbo.create();
  private static final long[] HOURS = {9, 2, 5, 8, 4, 1, 7, 6, 3, 10, 5, 6};

  /** The hours add up to 66, and three teams can have 22 each. */
  private static final Model TEAMS =
      Model.groups(HOURS.length, 3).minimize("hours", Term.sum(task -> HOURS[task]).greatest());

  private static final Options DEALT =
      Options.defaults().withThreads(1).withVerify(true).withSetting("start", "deal");

  private static Result<Solution> solve(Options options, String... used) {
    Result<Solution> result =
        KINBO.solve(KINBO.task(ModelProblem.OF_MODEL, TEAMS, options), options).run();
    assertThat(result.fault()).isEmpty();
    assertThat(result.operators())
        .filteredOn(each -> List.of(used).contains(each.id()))
        .hasSameSizeAs(used)
        .allMatch(each -> each.uses() > 0 && !each.guest());
    return result;
  }

  @Test
  void theStartDealsInTurn() {
    Options alone = DEALT.withStrategy("descent").withIterations(0);
    assertThat(solve(alone, "deal").solution().part(0).toArray()).containsExactly(0, 3, 6, 9);
  }

  @Test
  void theKickLeadsToTheOptimum() {
    Options options = DEALT.withStrategy("ils").withSetting("kick", "scatter").withIterations(30);
    assertThat(solve(options, "scatter").objective()).isEqualByComparingTo("22");
  }

  @Test
  void theDestroyAndTheRepairLeadToTheOptimum() {
    Options options =
        DEALT.withStrategy("lns").withSetting("destroys", "evict").withSetting("repairs", "reseat");
    assertThat(solve(options.withIterations(300), "evict", "reseat").objective())
        .isEqualByComparingTo("22");
  }

  @Test
  void theCrossoverLeadsToTheOptimum() {
    Options options =
        DEALT
            .withStrategy("memetic")
            .withSetting("recombination", "splice")
            .withSetting("population", 5);
    assertThat(solve(options.withIterations(40), "splice").objective()).isEqualByComparingTo("22");
  }
}
