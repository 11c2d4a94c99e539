package dev.kinbo.launcher.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kinbo.engine.Result.Milestone;
import dev.kinbo.launcher.bench.Scores.Score;
import dev.kinbo.launcher.bench.Statistics.Estimate;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StatisticsTest {
  @Test
  void oneGroupHasStudentsInterval() {
    Estimate mean = Statistics.mean(List.of(new double[] {1, 2, 3, 4, 5}));
    assertThat(mean.value()).isEqualTo(3);
    assertThat(mean.high()).isCloseTo(3 + 2.7764 * Math.sqrt(2.5 / 5), within(1e-3));
  }

  @Test
  void differencesBetweenInstancesDoNotWidenTheInterval() {
    Estimate mean = Statistics.mean(List.of(new double[] {1, 2, 3}, new double[] {101, 102, 103}));
    assertThat(mean.value()).isEqualTo(52);
    assertThat(mean.high()).isCloseTo(52 + 2.7764 * Math.sqrt(2.0 / 3) / 2, within(1e-3));
  }

  @Test
  void oneSeedGivesNoInterval() {
    assertThat(Statistics.mean(List.of(new double[] {4})).high()).isNaN();
  }

  @Test
  void theSignedRankTestCountsOnlyPairsThatDiffer() {
    assertThat(Wilcoxon.pValue(new double[] {0, 0, 1, 2, 3, 4, 5, 6})).isEqualTo(2.0 / 64);
    assertThat(Wilcoxon.pValue(new double[] {0, 0})).isEqualTo(1);
    assertThat(Wilcoxon.pValue(new double[] {1, 2, -3})).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"3", "7", "100", "7542", "0.3", "123456789"})
  void tiedDifferencesGiveOnePValueWhateverTheBestKnown(BigDecimal best) {
    double[] differences =
        IntStream.range(0, 10)
            .mapToDouble(
                i ->
                    score(7600 + 37 * i + (i < 8 ? -1 : 1), best)
                        .gapOver(score(7600 + 37 * i, best)))
            .toArray();
    assertThat(Wilcoxon.pValue(differences)).isEqualTo(112.0 / 1024);
  }

  @Test
  void midranksAgreeWithCountingEverySign() {
    double[] differences = {1, -1, 1, 2, 2, -3, 5, 5, 5, 9};
    double[] midranks = {2, 2, 2, 4.5, 4.5, 6, 8, 8, 8, 10};
    long asExtreme =
        IntStream.range(0, 1024)
            .filter(
                signs ->
                    IntStream.range(0, 10).mapToDouble(i -> (signs >> i & 1) * midranks[i]).sum()
                        <= 2 + 6)
            .count();
    assertThat(Wilcoxon.pValue(differences)).isEqualTo(2.0 * asExtreme / 1024);
  }

  @Test
  void manyTiedPairsGiveTheSignTest() {
    double[] differences = IntStream.range(0, 400).mapToDouble(i -> i < 180 ? 1 : -1).toArray();
    assertThat(Wilcoxon.pValue(differences))
        .isCloseTo(2 * new BinomialDistribution(400, 0.5).cumulativeProbability(180), within(5e-4));
  }

  @Test
  void holmsCorrectionKeepsTheOrder() {
    assertThat(Statistics.holm(new double[] {0.04, 0.01, 0.03}))
        .containsExactly(new double[] {0.06, 0.03, 0.06}, within(1e-12));
  }

  @Test
  void aMaximizedRunIsScoredFromBelow() {
    List<Milestone> history = List.of(at(0.5, 100), at(2, 180), at(3, 190));
    TrialOutcome outcome =
        new TrialOutcome(
            TrialOutcome.Status.FEASIBLE,
            Optional.of(BigDecimal.valueOf(190)),
            true,
            9,
            0,
            0,
            "",
            "",
            "",
            history);
    Score score = new Score(1, outcome, BigDecimal.valueOf(200));

    assertThat(score.gap()).isEqualTo(5);
    assertThat(score.gapAt(0.1)).isInfinite();
    assertThat(score.gapAt(1)).isEqualTo(50);
    assertThat(score.secondsToReach(10)).hasValue(2);
    assertThat(score.secondsToReach(4)).isEmpty();
  }

  private static Score score(int objective, BigDecimal best) {
    Optional<BigDecimal> value = Optional.of(BigDecimal.valueOf(objective));
    return new Score(
        1,
        new TrialOutcome(
            TrialOutcome.Status.FEASIBLE, value, false, 1, 0, 0, "", "", "", List.of()),
        best);
  }

  private static Milestone at(double seconds, int objective) {
    return new Milestone(seconds, BigDecimal.valueOf(objective));
  }
}
