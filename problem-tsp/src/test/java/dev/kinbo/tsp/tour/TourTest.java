package dev.kinbo.tsp.tour;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TourTest {
  private final Random random = new Random(1);

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 10, 101, 700})
  void blocksBehaveAsOneArray(int size) {
    Tour array = loaded(new ArrayTour(size));
    Tour blocks = loaded(new TwoLevelTour(size));
    for (int step = 0; step < 2000; step++) {
      int from = random.nextInt(size);
      int to = from + random.nextInt(size - from);
      array.reverse(from, to);
      blocks.reverse(from, to);
      int city = random.nextInt(size);
      assertThat(blocks.toArray()).isEqualTo(array.toArray());
      assertThat(
              new int[] {
                blocks.position(city), blocks.next(city), blocks.previous(city), blocks.cityAt(city)
              })
          .containsExactly(
              array.position(city), array.next(city), array.previous(city), array.cityAt(city));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 5, 200, 5000})
  void aKeptTourSurvivesLaterReversals(int reversals) {
    Tour tour = loaded(new TwoLevelTour(300));
    KeptTour kept = new KeptTour(tour);
    int[] before = tour.toArray();
    kept.keep();
    for (int step = 0; step < reversals; step++) {
      int from = random.nextInt(300);
      int to = from + random.nextInt(300 - from);
      for (int times = 1 + random.nextInt(2); times > 0; times--) {
        kept.beforeReversal(from, to);
        tour.reverse(from, to);
      }
    }
    int[] after = tour.toArray();
    assertThat(kept.order()).isEqualTo(before);
    assertThat(tour.toArray()).isEqualTo(after);
  }

  private static Tour loaded(Tour tour) {
    tour.load(IntStream.range(0, tour.size).toArray());
    return tour;
  }
}
