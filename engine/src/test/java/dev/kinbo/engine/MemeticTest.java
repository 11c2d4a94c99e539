package dev.kinbo.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Collections2;
import dev.kinbo.api.search.Construction;
import dev.kinbo.api.search.Crossover;
import dev.kinbo.api.search.Recombination;
import dev.kinbo.api.search.Search;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MemeticTest {
  private static final int GUESTS = 9;

  private static final class Shuffle extends Construction {
    Shuffle() {
      super("shuffle", "", Seating.Row.class);
    }

    @Override
    public Runnable bind(Search<?> search) {
      Seating.Row row = search.state(Seating.Row.class);
      return () ->
          IntStream.range(1, row.size())
              .forEach(seat -> row.swap(seat, search.random().nextInt(seat + 1)));
    }
  }

  /** Seats the first guests as one parent does, and the rest in the other's order. */
  private static final class OnePoint extends Recombination {
    OnePoint() {
      super("one-point", "", Seating.Row.class);
    }

    @Override
    public Crossover<List<Integer>> bind(Search<?> search) {
      return (parent, mate) -> {
        Set<Integer> child =
            new LinkedHashSet<>(parent.subList(0, search.random().nextInt(parent.size())));
        child.addAll(mate);
        search.state(Seating.Row.class).load(List.copyOf(child));
        return true;
      };
    }
  }

  @Test
  void aResumedSolveBreedsTheSamePopulationOnAnyThreads() {
    Options options = Options.defaults().withStrategy("memetic").withThreads(2).withIterations(40);
    Kinbo kinbo = Kinbo.create(new Shuffle(), new OnePoint());
    var task = kinbo.task(new Seating(), 20, options);
    Result<List<Integer>> first = kinbo.solve(task, options).run();
    assertThat(populationOf(first)).hasSize(30);

    Options none = options.withThreads(3).withIterations(0);
    Result<List<Integer>> second =
        kinbo.solve(task, none).from(first.solution()).resuming(first.memory(), 1).run();
    assertThat(populationOf(second)).containsExactlyInAnyOrderElementsOf(populationOf(first));
  }

  private static List<List<Integer>> populationOf(Result<List<Integer>> result) {
    return result.memory().getOrDefault("memetic.population", List.of()).stream()
        .flatMap(List::stream)
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"1, true", "3, true", "2, false"})
  void endsOncePopulationsAgreeOnTheOptimum(int threads, boolean hasConstruction) {
    long optimum =
        Collections2.permutations(IntStream.range(0, GUESTS).boxed().toList()).stream()
            .mapToLong(Seating::harmony)
            .max()
            .orElseThrow();
    Options options =
        Options.defaults()
            .withStrategy("memetic")
            .withSetting("patience", 3)
            .withThreads(threads)
            .withIterations(100_000);
    Kinbo kinbo =
        hasConstruction
            ? Kinbo.create(new Shuffle(), new OnePoint())
            : Kinbo.create(new OnePoint());
    Result<?> result = kinbo.solve(kinbo.task(new Seating(), GUESTS, options), options).run();
    assertThat(result.stop()).isEqualTo(Stop.FINISHED);
    assertThat(result.verdict().objective()).isEqualTo(optimum);
  }
}
