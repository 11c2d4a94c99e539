package dev.kinbo.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinbo.api.Context;
import dev.kinbo.api.Extension;
import dev.kinbo.api.problem.Budget;
import dev.kinbo.api.problem.Objective;
import dev.kinbo.api.problem.Problem;
import dev.kinbo.api.problem.SearchSpace;
import dev.kinbo.api.problem.Verdict;
import dev.kinbo.api.search.Moves;
import dev.kinbo.api.search.Neighborhood;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.SimpleMoves;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.api.state.Changes;
import dev.kinbo.api.state.Permutation;
import dev.kinbo.api.state.SimpleState;
import dev.kinbo.api.state.State;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the engine does for the moves of any neighborhood. */
class MovesTest {
  private static final Options DESCENT =
      Options.defaults().withIterations(10).withThreads(1).withStrategy("descent");
  private static final List<Integer> SORTED = List.of(0, 1, 2, 3, 4, 5);

  private static Result<List<Integer>> solve(Options options, boolean strict, Extension... more) {
    Kinbo kinbo = Kinbo.create(more);
    return kinbo.solve(kinbo.task(new Sorting(), strict, options), options).run();
  }

  @ParameterizedTest
  @ValueSource(strings = {"swap", "insert", "adjacent"})
  void aFeasibleNeighborIsKeptThoughTheSearchNeverMovesThere(String neighborhood) {
    Result<List<Integer>> result =
        solve(DESCENT.withNeighborhoods(neighborhood), true, new Adjacent(0));
    assertThat(result.operators()).allMatch(each -> each.uses() == 0);
    assertThat(result.feasible()).isTrue();
    assertThat(result.objective()).isOne();
  }

  @Test
  void aWrongDeltaIsAFaultWithoutVerify() {
    Result<List<Integer>> result =
        solve(DESCENT.withNeighborhoods("adjacent"), false, new Adjacent(-2));
    assertThat(result.fault().orElseThrow())
        .hasMessageContainingAll("the program's neighborhood 'adjacent'", "its delta is -1");
  }

  @Test
  void twoDescentsOnOneStateBothSeeEveryChange() {
    List<Long> costs = new ArrayList<>();
    Strategy alternating =
        new Strategy("alternating", "", State.class) {
          @Override
          public Runnable bind(Search<?> search) {
            // The first drains the changes, and has no move that could mend them.
            Runnable first = search.withNeighborhoods("stay").bind(Strategy.class, "descent");
            Runnable second = search.withNeighborhoods("swap").bind(Strategy.class, "descent");
            return () -> {
              while (search.next()) {
                search.state(Line.class).swap(1, 4);
                first.run();
                second.run();
                costs.add(search.state().cost());
              }
            };
          }
        };
    solve(DESCENT.withStrategy("alternating"), false, alternating, new Adjacent("stay", 100));
    assertThat(costs).hasSize(10).containsOnly(0L);
  }

  private static long inversions(List<Integer> order) {
    long count = 0;
    for (int later = 0; later < order.size(); later++) {
      for (int earlier = 0; earlier < later; earlier++) {
        count += order.get(earlier) > order.get(later) ? 1 : 0;
      }
    }
    return count;
  }

  /** Fewest inversions. If strict, 0 must not come first, but breaking that costs nothing. */
  private static final class Sorting extends Problem<Boolean, List<Integer>> {
    Sorting() {
      super("sorting", "", Boolean.class);
    }

    @Override
    public Objective objective(Boolean strict) {
      return Objective.minimize("inversions", 0);
    }

    @Override
    public Verdict check(Boolean strict, List<Integer> order) {
      return Verdict.of(
          inversions(order), strict && order.get(0) == 0 ? List.of("0 is first") : List.of());
    }

    @Override
    public SearchSpace<List<Integer>> searchSpace(Boolean strict, Budget budget, Context context) {
      return () -> new Line(strict);
    }

    @Override
    public Map<String, Object> toJson(Boolean strict, List<Integer> order) {
      return Map.of("order", order);
    }

    @Override
    public List<Integer> fromJson(Boolean strict, Map<String, Object> json) {
      throw new UnsupportedOperationException();
    }
  }

  private static final class Line extends SimpleState<List<Integer>> implements Permutation {
    private final boolean strict;
    private final Changes changes = new Changes(SORTED.size());
    private List<Integer> order = new ArrayList<>(SORTED);

    Line(boolean strict) {
      this.strict = strict;
    }

    @Override
    public long cost() {
      return inversions(order);
    }

    @Override
    public long violation() {
      return strict && order.get(0) == 0 ? 1 : 0;
    }

    @Override
    public Changes changes() {
      return changes;
    }

    @Override
    public List<Integer> solution() {
      return List.copyOf(order);
    }

    @Override
    public void load(List<Integer> solution) {
      order = new ArrayList<>(solution);
    }

    @Override
    public int size() {
      return order.size();
    }

    @Override
    public int positionOf(int element) {
      return order.indexOf(element);
    }

    @Override
    public void swap(int first, int second) {
      Collections.swap(order, first, second);
      order.forEach(changes::add);
    }

    @Override
    public void insert(int from, int to) {
      order.add(to, order.remove(from));
      order.forEach(changes::add);
    }

    @Override
    public long swapDelta(int first, int second, long cutoff) {
      List<Integer> after = new ArrayList<>(order);
      Collections.swap(after, first, second);
      return inversions(after) - cost();
    }

    @Override
    public long insertDelta(int from, int to, long cutoff) {
      List<Integer> after = new ArrayList<>(order);
      after.add(to, after.remove(from));
      return inversions(after) - cost();
    }
  }

  /** Swaps a position with the next, and adds an error to each delta. */
  private static final class Adjacent extends Neighborhood {
    private final long error;

    Adjacent(long error) {
      this("adjacent", error);
    }

    Adjacent(String id, long error) {
      super(id, "", Line.class);
      this.error = error;
    }

    @Override
    public Moves bind(Search<?> search) {
      Line line = search.state(Line.class);
      return new SimpleMoves(line) {
        @Override
        public int anchors() {
          return line.size();
        }

        @Override
        protected int movesAt(int position) {
          return position + 1 < line.size() ? 1 : 0;
        }

        @Override
        protected long delta(int position, int move) {
          return line.swapDelta(position, position + 1, Long.MAX_VALUE) + error;
        }

        @Override
        public void apply(int position, long move) {
          line.swap(position, position + 1);
        }
      };
    }
  }
}
