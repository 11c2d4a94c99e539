package dev.kinbo.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinbo.api.Extension;
import dev.kinbo.api.InputException;
import dev.kinbo.api.search.Operator;
import dev.kinbo.api.search.Perturbation;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.api.state.State;
import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Listener;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.Result.OperatorWork;
import dev.kinbo.engine.Stop;
import dev.kinbo.engine.Task;
import dev.kinbo.tsp.TourState;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The classes of this module are in another place than the problems', and so are guests. */
class GuestsTest {
  private static final String TOUR = "drill-holes.tsp";
  private static final String SET = "crew-duties.csv";
  private static final String STRIP = "tiles.txt";
  private static final Options BRIEF = Options.defaults().withIterations(5).withThreads(1);

  private final List<String> warnings = new ArrayList<>();

  private Result<?> solve(String sample, Options options, List<? extends Extension> more) {
    Kinbo kinbo = Kinbo.create(more.toArray(Extension[]::new));
    return solve(kinbo, kinbo.read(Run.ROOT.resolve("samples").resolve(sample), options), options);
  }

  private <X> Result<X> solve(Kinbo kinbo, Task<?, X> task, Options options) {
    Listener<X> listener =
        new Listener<>() {
          @Override
          public void onProgress(Result<X> soFar) {}

          @Override
          public void onWarning(String message) {
            warnings.add(message);
          }
        };
    return kinbo.solve(task, options).onProgress(listener).run();
  }

  private static OperatorWork workOf(String id, Result<?> result) {
    return result.operators().stream().filter(each -> each.id().equals(id)).findAny().orElseThrow();
  }

  private static Object solutionOf(Result<?> result) {
    // Once one thread has proven the optimum, how far the other has got depends on timing.
    long iterations = result.stop() == Stop.OPTIMAL ? 0 : result.iterations();
    return List.of(iterations, String.valueOf(result.toJson().get("solution")));
  }

  @ParameterizedTest
  @ValueSource(strings = {TOUR, SET, STRIP})
  void everyKindGetsATurnInAShortDefaultSolve(String sample) {
    List<Operator<?>> guests = Visitors.ofEveryKind(Visitors::rest);
    Result<?> result = solve(sample, BRIEF.withIterations(1), guests);
    assertThat(warnings).isEmpty();
    for (Operator<?> guest : guests) {
      OperatorWork work = workOf(guest.id(), result);
      assertThat(work.guest()).as("%s", work).isTrue();
      assertThat(work.work()).as("%s", work).isPositive();
      assertThat(work.jar()).isEqualTo("the program");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {TOUR, SET, STRIP})
  void guestsThatThrowAreDismissedAndChangeNothing(String sample) {
    Options options = BRIEF.withThreads(2);
    Result<?> result = solve(sample, options, Visitors.ofEveryKind(Visitors::fail));
    assertThat(result.fault()).isEmpty();
    assertThat(warnings).hasSize(6).allMatch(warning -> warning.startsWith("Dismissed the "));
    assertThat(workOf("perturbation", result).dismissed()).isTrue();
    assertThat(solutionOf(result)).isEqualTo(solutionOf(solve(sample, options, List.of())));
  }

  @Test
  void autoDoesNotRaceWhatOnlyGuestsMakePossible() {
    Options options = BRIEF.withStrategy("auto").withNeighborhoods("2-opt").withIterations(15);
    assertThat(solve(TOUR, options, Visitors.ofEveryKind(Visitors::fail)).fault()).isEmpty();
  }

  @Test
  void aStrategyThatNeedsThemUsesGuestsAsItsOwn() {
    Result<?> result = solve(TOUR, BRIEF.withStrategy("lns"), Visitors.ofEveryKind(Visitors::rest));
    assertThat(workOf("repair", result).guest()).isFalse();
    assertThat(workOf("repair", result).uses()).isEqualTo(5);
  }

  @Test
  void onlyTheFailingHalfOfAPairIsBlamed() {
    solve(TOUR, BRIEF, List.of(Visitors.destroy(Visitors::rest), Visitors.repair(Visitors::fail)));
    assertThat(warnings)
        .filteredOn(warning -> warning.contains("planted"))
        .singleElement()
        .asString()
        .contains("repair 'repair'");
  }

  @Test
  void aWrongDeltaDismissesAGuestAndIsOtherwiseAFault() {
    List<Extension> liar = List.of(Visitors.neighborhood("liar", -1, Visitors::rest));
    assertThat(solve(TOUR, BRIEF, liar).fault()).isEmpty();
    assertThat(warnings).singleElement().asString().contains("'liar'", "its delta is -1");
    assertThat(solve(TOUR, BRIEF.withNeighborhoods("+liar"), liar).fault().orElseThrow())
        .hasMessageContainingAll("the program's neighborhood 'liar'", "its delta is -1");
  }

  @Test
  void aUselessGuestLeavesTheResultAndTakesLittleWork() {
    // The example on the class path is a guest that gains, and its share depends on the others.
    Options options =
        BRIEF.withStrategy("annealing").withNeighborhoods("-relocate").withIterations(3_000_000);
    Result<?> result =
        solve(
            TOUR, options, List.of(Visitors.neighborhood("idle", Long.MAX_VALUE, Visitors::rest)));
    assertThat(solutionOf(result)).isEqualTo(solutionOf(solve(TOUR, options, List.of())));
    assertThat(workOf("idle", result).work()).isLessThan(result.iterations() / 20);
    assertThat(workOf("idle", result).gain()).isZero();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void solvesWithAGuestThatGainsRepeat(int threads) {
    Options options =
        BRIEF
            .withThreads(threads)
            .withStrategy("ils")
            .withNeighborhoods("2-opt")
            .withIterations(300)
            .withSetting("exchanges", 3);
    Result<?> first = solve(TOUR, options, List.of(new RandomInsert()));
    Result<?> second = solve(TOUR, options, List.of(new RandomInsert()));
    assertThat(workOf("random-insert", first).gain()).isPositive();
    assertThat(solutionOf(second)).isEqualTo(solutionOf(first));
    assertThat(second.operators()).isEqualTo(first.operators());
  }

  @Test
  void aStrategyCanGoOnFromWhatAGuestFinds() {
    AtomicInteger loads = new AtomicInteger();
    Strategy idle =
        new Strategy("idle", "", State.class) {
          @Override
          public Runnable bind(Search<?> search) {
            return () -> {
              while (search.next()) {
                if (search.loadGuestSolution()) {
                  loads.incrementAndGet();
                  assertThat(search.state().objective()).isEqualTo(search.bestObjective());
                }
              }
            };
          }
        };
    Options options = BRIEF.withStrategy("idle").withIterations(20);
    assertThat(solve(TOUR, options, List.of(idle, new RandomInsert())).fault()).isEmpty();
    assertThat(loads).hasPositiveValue();
  }

  @ParameterizedTest
  @ValueSource(strings = {TOUR, SET, STRIP})
  void anAddedNeighborhoodIsScannedUnderAnyRecipe(String sample) {
    List<Extension> mine = List.of(Visitors.neighborhood("mine", 0, Visitors::fail));
    assertThat(solve(sample, BRIEF.withNeighborhoods("+mine"), mine).stop()).isEqualTo(Stop.FAULT);
    assertThat(solve(sample, BRIEF.withNeighborhoods("mine"), mine).stop()).isEqualTo(Stop.FAULT);
  }

  @Test
  void aMinusLeavesOutNeighborhoodsAndGuests() {
    Options options =
        BRIEF.withNeighborhoods(
            "+or-opt", "+2-opt", "-lk", "-relocate", "-neighborhood", "-perturbation");
    Result<?> result = solve(TOUR, options, Visitors.ofEveryKind(Visitors::fail).subList(0, 2));
    assertThat(warnings).isEmpty();
    assertThat(result.operators())
        .filteredOn(each -> each.kind().equals("neighborhood") && each.work() > 0)
        .extracting(Result.OperatorWork::id)
        .containsExactly("or-opt", "2-opt");
    assertThat(workOf("lk", result).work()).isZero();
  }

  @Test
  void unknownAndContraryWordsAreRefused() {
    for (List<String> words : List.of(List.of("+nope"), List.of("-nope"), List.of("+lk", "-lk"))) {
      Options options = BRIEF.withNeighborhoods(words.toArray(String[]::new));
      assertThatThrownBy(() -> solve(TOUR, options, List.of()))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("'" + words.get(0).substring(1) + "'");
    }
  }

  @Test
  void whatWasNeverScannedIsWarnedOf() {
    solve(SET, BRIEF.withStrategy("branch-and-bound").withNeighborhoods("2-flip"), List.of());
    assertThat(warnings).singleElement().asString().contains("'2-flip'", "never scanned");
    warnings.clear();
    Options verifying = BRIEF.withStrategy("descent").withNeighborhoods("2-opt").withVerify(true);
    solve(TOUR, verifying, List.of());
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("or-opt", "lk")
        .doesNotContain("2-opt");
  }

  @Test
  void theHostsKicksAndStartsAreReported() {
    Result<?> result = solve(TOUR, BRIEF.withStrategy("ils").withIterations(200), List.of());
    assertThat(workOf("double-bridge", result).uses()).isEqualTo(200);
    assertThat(workOf("double-bridge", result).gain()).isPositive();
    assertThat(workOf("greedy", result).uses()).isOne();
    assertThat(workOf("random-moves", result).work()).isZero();
    assertThat(workOf("greedy", result).guest()).isFalse();
  }

  @Test
  void sharingAndGatheringMayAlternateUnevenly() {
    Options options =
        BRIEF
            .withThreads(2)
            .withIterations(600)
            .withSetting("kicks", 20)
            .withSetting("exchanges", 1)
            .withSetting("population", 5);
    Result<?> result = solve(TOUR, options, List.of());
    assertThat(result.fault()).isEmpty();
    assertThat(solutionOf(solve(TOUR, options, List.of()))).isEqualTo(solutionOf(result));
  }

  /** A kick that is of some use. */
  private static final class RandomInsert extends Perturbation {
    RandomInsert() {
      super("random-insert", "", TourState.class);
    }

    @Override
    public Runnable bind(Search<?> search) {
      TourState tour = search.state(TourState.class);
      return () -> {
        int from = search.random().nextInt(tour.size() - 20);
        tour.insert(from, from + search.random().nextInt(2, 20));
      };
    }
  }
}
