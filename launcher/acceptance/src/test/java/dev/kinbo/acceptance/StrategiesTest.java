package dev.kinbo.acceptance;

import static dev.kinbo.acceptance.KnownOptimum.KINBO;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.Task;
import dev.kinbo.tsp.TourState;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each generic strategy starts where a descent is stuck, and must reach the optimum on every
 * instance of a family. A solve ends there, so a generous budget costs nothing.
 */
class StrategiesTest {
  private static final int INSTANCES = 5;

  /** Each makes the first instances of its kind on which a descent misses the optimum. */
  enum Family {
    TOURS(KnownOptimum::tour),
    TOWNS(KnownOptimum::towns),
    SETS(KnownOptimum::sets),
    PIECES(KnownOptimum::pieces);

    @SuppressWarnings("ImmutableEnumChecker") // The list and its instances are immutable.
    final List<Stuck<?>> instances;

    Family(Function<Random, KnownOptimum> generator) {
      Random random = new Random(1);
      instances =
          Stream.generate(() -> generator.apply(random))
              .limit(100)
              .<Stuck<?>>map(known -> Stuck.afterDescent(known.task(), known))
              .filter(Stuck::missedTheOptimum)
              .limit(INSTANCES)
              .toList();
    }
  }

  /** An instance, with a solution that no move of its neighborhoods improves. */
  record Stuck<X>(KnownOptimum known, Result<X> descent) {
    static <X> Stuck<X> afterDescent(Task<?, X> task, KnownOptimum known) {
      Options options = known.options().withStrategy("descent").withSetting("dont-look", false);
      return new Stuck<>(known, KINBO.solve(task, options.withIterations(1)).run());
    }

    boolean missedTheOptimum() {
      return descent.objective().longValueExact() > known.optimum();
    }

    /** Searches on from here, and returns how far above the optimum that ends. */
    long gapAfter(Kinbo kinbo, UnaryOperator<Options> design) {
      Options options = known.options().withTarget(BigDecimal.valueOf(known.optimum()));
      return gap(
          known, kinbo.solve(descent.task(), design.apply(options)).from(descent.solution()).run());
    }
  }

  private static long gap(KnownOptimum known, Result<?> result) {
    assertThat(result.fault()).isEmpty();
    assertThat(result.feasible()).isTrue();
    return result.objective().longValueExact() - known.optimum();
  }

  private static List<Long> gaps(Kinbo kinbo, Family family, UnaryOperator<Options> design) {
    assertThat(family.instances).as("instances on which descent is stuck").hasSize(INSTANCES);
    return family.instances.stream().map(stuck -> stuck.gapAfter(kinbo, design)).toList();
  }

  /** On 17 cities, the tenure and the history that are fitted to the size are too short. */
  @ParameterizedTest
  @CsvSource({
    "multistart,      TOURS,  1000,,",
    "multistart,      SETS,   50000,,",
    "multistart,      PIECES, 1000,,",
    "ils,             TOURS,  1000,,",
    "ils,             TOWNS,  50000,,",
    "ils,             PIECES, 1000,,",
    "vns,             TOURS,  1000,,",
    "vns,             TOWNS,  50000,,",
    "vns,             PIECES, 1000,,",
    "annealing,       TOURS,  200000,,",
    "annealing,       SETS,   200000,,",
    "annealing,       PIECES, 100000,,",
    "late-acceptance, TOURS,  500000, history, 2000",
    "late-acceptance, SETS,   200000,,",
    "tabu,            TOURS,  5000,   tenure,  10",
    "tabu,            SETS,   5000,,",
    "tabu,            PIECES, 5000,,",
    "weighting,       SETS,   2000,,",
    "lns,             SETS,   1000,,"
  })
  void reachesTheOptimum(
      String strategy, Family family, long iterations, String parameter, String value) {
    UnaryOperator<Options> design =
        options ->
            (parameter == null ? options : options.withSetting(parameter, value))
                .withStrategy(strategy)
                .withIterations(iterations);
    assertThat(gaps(KINBO, family, design)).containsOnly(0L);
  }

  /** A patience of 1 ends the solve with its first population, before any turn to ils. */
  @ParameterizedTest
  @ValueSource(strings = {"eax", "gpx"})
  void memeticBreedsTheOptimumFromFoundersThatLackIt(String recombination) {
    int population = 30;
    UnaryOperator<Options> foundersAlone =
        options ->
            options
                .withStrategy("multistart")
                .withIterations(population)
                .withSetting("restart", "random-greedy");
    UnaryOperator<Options> bred =
        options ->
            options
                .withStrategy("memetic")
                .withIterations(5000)
                .withSetting("recombination", recombination)
                .withSetting("restart", "random-greedy")
                .withSetting("population", population)
                .withSetting("patience", 1);
    assertThat(gaps(KINBO, Family.TOWNS, foundersAlone)).doesNotContain(0L);
    assertThat(gaps(KINBO, Family.TOWNS, bred)).containsOnly(0L);
  }

  @Test
  void partitionReachesTheOptimumByItsPartsAlone() {
    UnaryOperator<Options> design =
        options ->
            options
                .withStrategy("partition")
                .withThreads(2)
                .withIterations(20_000)
                .withSetting("rounds", 40)
                .withSetting("local", "parts-only");
    assertThat(gaps(Kinbo.create(new PartsOnly()), Family.TOWNS, design)).containsOnly(0L);
  }

  /** Is ils on a part, and does nothing on the whole, to which partition turns at the end. */
  private static final class PartsOnly extends Strategy {
    PartsOnly() {
      super("parts-only", "Improves only a part of the towns", TourState.class);
    }

    @Override
    public Runnable bind(Search<?> search) {
      boolean whole =
          search.state(TourState.class).size() == KnownOptimum.TOWNS * KnownOptimum.TOWN_SIZE;
      return whole ? () -> {} : search.bind(Strategy.class, "ils");
    }
  }

  @ParameterizedTest
  @CsvSource({"first, ring", "first, index", "first, sweep", "best, ring"})
  void descentReachesTheOnlyLocalOptimum(String improvement, String order) {
    Random random = new Random(1);
    for (int instance = 0; instance < INSTANCES; instance++) {
      KnownOptimum known = KnownOptimum.circle(random);
      Options options =
          known
              .options()
              .withStrategy("descent")
              .withIterations(1)
              .withSetting("start", "random")
              .withSetting("candidates", "nearest") // So no bound ends the solve before the start.
              .withSetting("improvement", improvement)
              .withSetting("order", order)
              .withSetting("dont-look", false);
      Result<?> result = KINBO.solve(known.task(), options).run();
      assertThat(result.operators())
          .anyMatch(used -> used.kind().equals("neighborhood") && used.uses() > 0);
      assertThat(gap(known, result)).isZero();
    }
  }

  /** The TSP's recipe names a neighborhood that offers only improving moves. */
  @ParameterizedTest
  @CsvSource({"annealing", "late-acceptance", "tabu"})
  void findsANeighborhoodThatClimbs(String strategy) {
    Options options = Options.defaults().withThreads(1).withIterations(500).withStrategy(strategy);
    Result<?> result = KINBO.solve(Instances.generate(KINBO, "tsp", 60), options).run();
    assertThat(result.operators()).anyMatch(used -> used.id().equals("2-opt") && used.uses() > 0);
  }
}
