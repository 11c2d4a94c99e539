package dev.kinbo.engine.strategy.accept;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;
import static org.mockito.Mockito.withSettings;

import dev.kinbo.api.search.Acceptance;
import dev.kinbo.api.search.Search;
import dev.kinbo.engine.catalog.KeyValueSettings;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AcceptanceTest {
  private static final int STEPS = 40_000;

  private final RandomGenerator random = new SplittableRandom(1);
  private int step;

  private Acceptance.Rule bind(Acceptance acceptance, Map<String, String> settings) {
    Search<?> search = mock(Search.class, withSettings().stubOnly());
    when(search.settings()).thenReturn(KeyValueSettings.of(List.of(), settings));
    when(search.random()).thenReturn(random);
    when(search.mostAnchors()).thenReturn(1);
    when(search.progress()).thenAnswer(call -> (double) step / STEPS);
    return acceptance.bind(search);
  }

  private static boolean take(Acceptance.Rule rule, long rise) {
    boolean accepted = rise <= rule.greatestRise();
    rule.record(rise, accepted);
    return accepted;
  }

  @ParameterizedTest
  @ValueSource(longs = {1000, 1_000_000_000_000L})
  void annealingAcceptsAFallingShareAtAnyScale(long scale) {
    Acceptance.Rule rule =
        bind(new Metropolis(), Map.of("first-share", "0.4", "last-share", "0.02"));
    int[] acceptedByTenth = new int[10];
    for (step = 0; step < STEPS; step++) {
      acceptedByTenth[10 * step / STEPS] += take(rule, 1 + random.nextLong(scale)) ? 1 : 0;
    }
    assertThat(acceptedByTenth[0] * 10.0 / STEPS).isBetween(0.3, 0.4);
    assertThat(acceptedByTenth[9] * 10.0 / STEPS).isBetween(0.015, 0.035);
  }

  @Test
  void lateAcceptanceLooksBackByItsLag() {
    Acceptance.Rule rule = bind(new LateHistory(), Map.of("lag", "2"));
    take(rule, -10);
    assertThat(rule.greatestRise()).isEqualTo(10);
    take(rule, -5);
    assertThat(rule.greatestRise()).isEqualTo(5);
  }

  @Test
  void recordToRecordStaysWithinItsMarginOfTheRecord() {
    Acceptance.Rule rule = bind(new RecordToRecord(), Map.of("deviation", "2.5"));
    assertThat(IntStream.range(0, 5).mapToObj(each -> take(rule, 100)))
        .containsExactly(false, true, true, false, false);
    step = STEPS;
    take(rule, -200);
    assertThat(rule.greatestRise()).isZero();
  }
}
