package com.example.operators;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.model.GroupState;
import dev.kinbo.model.Model;
import dev.kinbo.model.ModelProblem;
import dev.kinbo.model.Solution;
import dev.kinbo.model.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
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
  void theStartReplacesAnySolution() {
    List<Solution> dealt = new ArrayList<>();
    Strategy probe =
        new Strategy("probe", "", GroupState.class) {
          @Override
          public Runnable bind(Search<?> search) {
            GroupState state = search.state(GroupState.class);
            return () -> {
              state.load(Solution.of(TEAMS, IntStream.range(0, HOURS.length).toArray()));
              new Deal().bind(search).run();
              dealt.add(state.solution());
            };
          }
        };
    Kinbo kinbo = Kinbo.create(probe);
    Options options = DEALT.withStrategy("probe").withIterations(1);
    kinbo.solve(kinbo.task(ModelProblem.OF_MODEL, TEAMS, options), options).run();
    assertThat(dealt.get(0).part(1).toArray()).containsExactly(1, 4, 7, 10);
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
