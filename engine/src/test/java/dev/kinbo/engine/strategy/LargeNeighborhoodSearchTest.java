package dev.kinbo.engine.strategy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import dev.kinbo.api.InputException;
import dev.kinbo.api.search.Acceptance;
import dev.kinbo.api.search.Destroy;
import dev.kinbo.api.search.Repair;
import dev.kinbo.api.search.Scored;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.state.SimpleState;
import dev.kinbo.engine.catalog.KeyValueSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LargeNeighborhoodSearchTest {
  private static final long START = 10_000;

  /** A solution that is nothing but its cost. */
  private static final class Level extends SimpleState<Long> {
    long value = START;

    @Override
    public long cost() {
      return value;
    }

    @Override
    public Long solution() {
      return value;
    }

    @Override
    public void load(Long solution) {
      value = solution;
    }
  }

  private final Level state = new Level();
  private final List<Double> shares = new ArrayList<>();

  private boolean exact;

  private void run(int steps, Repair.Tool... repairs) {
    Search<?> search = mock(Search.class);
    int[] left = {steps};
    doReturn(state).when(search).state();
    doReturn(Scored.of(state)).when(search).best();
    when(search.settings())
        .thenReturn(KeyValueSettings.of(List.of(), Map.of("exact-repairs", "" + exact)));
    when(search.bind(Acceptance.class, "annealing")).thenReturn(() -> 0);
    when(search.random()).thenReturn(new SplittableRandom(1));
    when(search.next()).thenAnswer(call -> left[0]-- > 0);
    when(search.available(any()))
        .thenReturn(IntStream.range(0, repairs.length).mapToObj(Integer::toString).toList());
    when(search.available(Destroy.class)).thenReturn(List.of("record"));
    when(search.bind(Destroy.class, "record")).thenReturn(shares::add);
    for (int index = 0; index < repairs.length; index++) {
      when(search.bind(Repair.class, Integer.toString(index))).thenReturn(repairs[index]);
    }
    new LargeNeighborhoodSearch().bind(search).run();
  }

  private Repair.Tool changingCostBy(long change) {
    return cutoff -> {
      state.value += change;
      return true;
    };
  }

  @Test
  void favorsTheRepairThatHelpsAndUndoesTheOther() {
    run(300, changingCostBy(1000), changingCostBy(-1));
    assertThat(START - state.value).isBetween(250L, 299L);
  }

  @Test
  void learnsHowMuchItsRepairCanFinish() {
    run(
        200,
        cutoff -> {
          state.value -= cutoff == Long.MAX_VALUE ? 0 : 1;
          return shares.get(shares.size() - 1) < 0.7;
        });
    assertThat(shares.subList(50, 200)).allMatch(share -> share > 0.6 && share < 0.75);
  }

  @Test
  void freesAboutAsMuchAsItTakesForAGreedyRepairToMakeADifference() {
    run(
        2000,
        cutoff -> {
          state.value += shares.get(shares.size() - 1) < 0.05 ? 0 : 1;
          return true;
        });
    assertThat(shares.subList(1000, 2000)).allMatch(share -> share > 0.02 && share < 0.2);
  }

  @Test
  void takesAWorseSolutionOnlyOnceItsPatienceIsSpent() {
    exact = true;
    run(50, changingCostBy(5));
    assertThat(state.value).isEqualTo(START);
    run(51, changingCostBy(5));
    assertThat(state.value).isEqualTo(START + 5);
  }

  @Test
  void saysSoIfTheProblemHasNoRepair() {
    assertThatThrownBy(() -> run(1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no repairs");
  }
}
