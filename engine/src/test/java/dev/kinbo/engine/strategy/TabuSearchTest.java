package dev.kinbo.engine.strategy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinbo.api.Context;
import dev.kinbo.api.problem.Budget;
import dev.kinbo.api.problem.Objective;
import dev.kinbo.api.problem.Problem;
import dev.kinbo.api.problem.SearchSpace;
import dev.kinbo.api.problem.Verdict;
import dev.kinbo.api.search.Moves;
import dev.kinbo.api.search.Neighborhood;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.SimpleMoves;
import dev.kinbo.api.state.SimpleState;
import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Follows the search over the corners of a four-dimensional cube, from corner 0. */
class TabuSearchTest {
  private final List<Integer> path = new ArrayList<>();

  private static long costOf(Map<Integer, Integer> costs, int corner) {
    return costs.getOrDefault(corner, 100 + corner);
  }

  private static final class Corner extends SimpleState<Integer> {
    final Map<Integer, Integer> costs;
    int corner;

    Corner(Map<Integer, Integer> costs) {
      this.costs = costs;
    }

    @Override
    public long cost() {
      return costOf(costs, corner);
    }

    @Override
    public Integer solution() {
      return corner;
    }

    @Override
    public void load(Integer solution) {
      corner = solution;
    }
  }

  private static final class Cube extends Problem<Object, Integer> {
    private final Map<Integer, Integer> costs;

    Cube(Map<Integer, Integer> costs) {
      super("cube", "Finds the cheapest corner", Object.class);
      this.costs = costs;
    }

    @Override
    public Objective objective(Object none) {
      return Objective.minimize("cost", 0);
    }

    @Override
    public Verdict check(Object none, Integer corner) {
      return Verdict.of(costOf(costs, corner), List.of());
    }

    @Override
    public SearchSpace<Integer> searchSpace(Object none, Budget budget, Context context) {
      return () -> new Corner(costs);
    }

    @Override
    public Map<String, Object> toJson(Object none, Integer corner) {
      return Map.of("corner", corner);
    }

    @Override
    public Integer fromJson(Object none, Map<String, Object> json) {
      return ((Number) json.get("corner")).intValue();
    }
  }

  private final class Flip extends Neighborhood {
    Flip() {
      super("flip", "Follows an edge", Corner.class);
    }

    @Override
    public Moves bind(Search<?> search) {
      Corner state = search.state(Corner.class);
      return new SimpleMoves(state) {
        @Override
        public int anchors() {
          return 4;
        }

        @Override
        protected int movesAt(int bit) {
          return 1;
        }

        @Override
        protected long delta(int bit, int move) {
          return costOf(state.costs, state.corner ^ (1 << bit)) - state.cost();
        }

        @Override
        public void apply(int bit, long move) {
          state.corner ^= 1 << bit;
          path.add(state.corner);
        }
      };
    }
  }

  /** Three uphill moves lead to 0b0111, where only undoing the first reaches 0b0110. */
  private void searchWithHiddenCorner(int cost) {
    Cube cube = new Cube(Map.of(0b0000, 10, 0b0001, 11, 0b0011, 12, 0b0111, 20, 0b0110, cost));
    Options options =
        Options.defaults()
            .withThreads(1)
            .withIterations(4)
            .withStrategy("tabu")
            .withSetting("tenure", 9);
    Kinbo kinbo = Kinbo.create(new Flip());
    kinbo.solve(kinbo.task(cube, "", options), options).run();
  }

  @Test
  void climbsRatherThanUndoARecentMove() {
    searchWithHiddenCorner(15);
    assertThat(path).containsExactly(0b0001, 0b0011, 0b0111, 0b1111);
  }

  @Test
  void aspirationAllowsATabuMoveToANewBest() {
    searchWithHiddenCorner(9);
    assertThat(path).containsExactly(0b0001, 0b0011, 0b0111, 0b0110);
  }
}
