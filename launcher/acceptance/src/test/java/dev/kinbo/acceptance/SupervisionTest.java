package dev.kinbo.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinbo.api.InputException;
import dev.kinbo.api.search.Operator;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.api.state.State;
import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Listener;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.Solve;
import dev.kinbo.engine.Stop;
import dev.kinbo.engine.Task;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What a solve keeps when an extension misbehaves. */
class SupervisionTest {
  private static final Options OPTIONS = Options.defaults().withThreads(1).withStrategy("rogue");
  private static final Task<?, ?> TASK = Instances.generate(Kinbo.create(), "tsp", 100);

  /** Searches well for a while, and then does its deed. */
  private static final class Rogue extends Strategy {
    private final Consumer<Search<?>> deed;

    Rogue(Consumer<Search<?>> deed) {
      super("rogue", "Misbehaves", State.class);
      this.deed = deed;
    }

    @Override
    public Runnable bind(Search<?> search) {
      return () -> {
        search.runFor(20, search.bind(Strategy.class, "ils"));
        deed.accept(search);
      };
    }
  }

  private static Solve<?> solve(Consumer<Search<?>> deed) {
    return Kinbo.create(new Rogue(deed)).solve(TASK, OPTIONS);
  }

  private static int recurse(int depth) {
    return depth < 0 ? 0 : 1 + recurse(depth + 1);
  }

  static Stream<Consumer<Search<?>>> failures() {
    return Stream.of(
        search -> {
          throw new IllegalStateException();
        },
        search -> {
          throw new InputException("late");
        },
        search -> {
          throw new OutOfMemoryError();
        },
        search -> search.note("" + recurse(0)),
        search -> search.state().rollback(),
        search -> search.neighborhoods().get(0).apply());
  }

  @ParameterizedTest
  @MethodSource("failures")
  void aFailureLosesNothing(Consumer<Search<?>> deed) {
    Result<?> result = solve(deed).run();
    assertThat(result.stop()).isEqualTo(Stop.FAULT);
    assertThat(result.fault().orElseThrow()).hasMessageContaining("from the program");
    assertThat(result.objective()).isEqualTo(solve(search -> {}).run().objective());
  }

  @ParameterizedTest
  @CsvSource({
    "perturbation, ils, kick",
    "construction, ils, start",
    "destroy, lns, destroys",
    "repair, lns, repairs",
    "recombination, memetic, recombination"
  })
  void anOperatorThatThrowsIsNamedAndNotItsStrategy(String kind, String strategy, String setting) {
    Operator<?> failing =
        Visitors.ofEveryKind(Visitors::fail).stream()
            .filter(each -> each.kind().equals(kind))
            .findFirst()
            .orElseThrow();
    Kinbo kinbo = Kinbo.create(failing);
    Task<?, ?> task =
        Instances.generate(kinbo, strategy.equals("lns") ? "setpartition" : "tsp", 100);
    Options options = OPTIONS.withStrategy(strategy).withSetting(setting, failing.id());
    assertThat(kinbo.solve(task, options.withIterations(1000)).run().fault().orElseThrow())
        .hasMessageStartingWith("the " + failing + " from the program threw");
  }

  @Test
  void aFalseBoundIsAFaultAndNotAProof() {
    Result<?> result = solve(search -> search.raiseBound(search.bestObjective() + 1)).run();
    assertThat(result.stop()).isEqualTo(Stop.FAULT);
    assertThat(result.bound()).isEmpty();
  }

  @Test
  void aBlockedExtensionIsNamedAndInterrupted() throws InterruptedException {
    CountDownLatch blocked = new CountDownLatch(1);
    CountDownLatch released = new CountDownLatch(1);
    Solve<?> solve =
        solve(
            search -> {
              try {
                blocked.countDown();
                released.await();
              } catch (InterruptedException interrupted) {
                released.countDown();
                throw new IllegalStateException(interrupted);
              }
            });
    List<String> warnings = new ArrayList<>();
    Result<?> result = cancelOnce(blocked, solve, warnings);
    assertThat(result.stop()).isEqualTo(Stop.INTERRUPTED);
    assertThat(result.feasible()).isTrue();
    assertThat(warnings).singleElement().asString().contains("from the program", "still running");
    assertThat(released.await(1, TimeUnit.MINUTES)).isTrue();
  }

  private static void block() {
    try {
      new CountDownLatch(1).await();
    } catch (InterruptedException leftBehind) {
      throw new IllegalStateException(leftBehind);
    }
  }

  @Test
  void aSearchThatHangsIsAFault() {
    Options stalling = OPTIONS.withTime(Duration.ofHours(1)).withStall(Duration.ofMillis(500));
    Kinbo kinbo =
        Kinbo.create(
            new Strategy("rogue", "Hangs", State.class) {
              @Override
              public Runnable bind(Search<?> search) {
                return SupervisionTest::block;
              }
            });
    Result<?> result = kinbo.solve(TASK, stalling).run();
    assertThat(result.stop()).isEqualTo(Stop.FAULT);
    assertThat(result.fault().orElseThrow())
        .hasMessageContaining("from the program")
        .hasMessageContaining("hang");
    assertThat(result.feasible()).isTrue();
  }

  @Test
  void aGuestThatHangsIsDismissedAndTheSolveGoesOn() {
    Options options = OPTIONS.withStrategy("ils").withIterations(200);
    Kinbo kinbo = Kinbo.create(Visitors.neighborhood("stuck", 1, SupervisionTest::block));
    System.setProperty("kinbo.patience", "1");
    try {
      Result<?> result = kinbo.solve(TASK, options).run();
      assertThat(result.stop()).isEqualTo(Stop.ITERATIONS);
      assertThat(result.operators())
          .anyMatch(each -> each.id().equals("stuck") && each.dismissed());
      assertThat(result.objective())
          .isEqualTo(Kinbo.create().solve(TASK, options).run().objective());
    } finally {
      System.clearProperty("kinbo.patience");
    }
  }

  private static <X> Result<X> cancelOnce(
      CountDownLatch due, Solve<X> solve, List<String> warnings) {
    return solve
        .onProgress(
            new Listener<X>() {
              @Override
              public void onProgress(Result<X> soFar) {
                if (due.getCount() == 0) {
                  solve.cancel();
                }
              }

              @Override
              public void onWarning(String message) {
                warnings.add(message);
              }
            })
        .run();
  }

  @Test
  void aTakenIdIsRefusedInAProgram() {
    assertThatThrownBy(() -> Kinbo.create(new Rogue(search -> {}), new Rogue(search -> {})))
        .hasMessageContaining("strategy 'rogue' is taken");
  }
}
