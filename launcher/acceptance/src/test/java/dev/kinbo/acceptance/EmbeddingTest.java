package dev.kinbo.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.Solve;
import dev.kinbo.engine.Stop;
import dev.kinbo.engine.Task;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class EmbeddingTest {
  private static final Options ENDLESS =
      Options.defaults()
          .withThreads(2)
          .withTime(Duration.ofMinutes(2))
          .withSetting("memetic.patience", 0);

  private final Kinbo kinbo = Kinbo.create();
  private final Task<?, ?> task = Instances.generate(kinbo, "tsp", 200);
  private final Set<Thread> before = Thread.getAllStackTraces().keySet();

  @AfterEach
  void noThreadOutlivesItsSolve() {
    Set<Thread> left = new HashSet<>(Thread.getAllStackTraces().keySet());
    left.removeAll(before);
    assertThat(left).isEmpty();
  }

  @Test
  void concurrentSolvesGiveWhatTheyGiveAlone() throws Exception {
    List<Callable<Object>> solves = new ArrayList<>();
    for (Task<?, ?> each : List.of(task, task, task, Instances.generate(kinbo, "labs", 60))) {
      Options options = ENDLESS.withIterations(30).withSeed(solves.size());
      solves.add(() -> kinbo.solve(each, options).run().solution());
    }
    List<FutureTask<Object>> together = solves.stream().map(FutureTask::new).toList();
    List<Thread> threads = together.stream().map(Thread::new).toList();
    threads.forEach(Thread::start);
    for (Thread thread : threads) {
      thread.join();
    }
    for (int index = 0; index < solves.size(); index++) {
      assertThat(together.get(index).get()).isEqualTo(solves.get(index).call());
    }
  }

  @Test
  void cancellingOneSolveLeavesAnotherRunning() {
    Solve<?> outer = kinbo.solve(task, ENDLESS);
    List<Result<?>> reports = new ArrayList<>();
    outer.onProgress(
        soFar -> {
          reports.add(soFar);
          Solve<?> inner = kinbo.solve(task, ENDLESS);
          inner.cancel();
          assertThat(inner.run().stop()).isEqualTo(Stop.INTERRUPTED);
          if (reports.size() > 1 && soFar.iterations() > reports.get(1).iterations()) {
            outer.cancel();
          }
        });
    Result<?> result = outer.run();
    assertThat(result.stop()).isEqualTo(Stop.INTERRUPTED);
    assertThat(reports)
        .hasSizeGreaterThan(2)
        .allMatch(
            soFar -> soFar.feasible() && soFar.objective().compareTo(result.objective()) >= 0);
  }

  @Test
  void anOfferedSolutionBecomesTheBestBeforeOrDuringTheRun() {
    assertOffersAreTaken(task);
  }

  private <X> void assertOffersAreTaken(Task<?, X> known) {
    Result<X> good = kinbo.solve(known, ENDLESS.withIterations(200)).run();
    Options weak = ENDLESS.withStrategy("multistart").withNeighborhoods("swap");
    Solve<X> early = kinbo.solve(known, weak.withIterations(0));
    early.offer(good.solution());
    assertThat(early.run().objective()).isEqualTo(good.objective());

    Solve<X> late = kinbo.solve(known, weak.withTarget(good.objective()));
    Result<X> result = late.onProgress(soFar -> late.offer(good.solution())).run();
    assertThat(result.stop()).isEqualTo(Stop.TARGET);
  }

  @Test
  void interruptingTheCallerCancelsAndKeepsTheFlag() {
    Result<?> result =
        kinbo.solve(task, ENDLESS).onProgress(soFar -> Thread.currentThread().interrupt()).run();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(result.stop()).isEqualTo(Stop.INTERRUPTED);
  }

  @Test
  void aListenerThatThrowsEndsTheSolve() {
    Solve<?> solve =
        kinbo
            .solve(task, ENDLESS)
            .onProgress(
                soFar -> {
                  throw new IllegalStateException("from the listener");
                });
    assertThatThrownBy(solve::run).hasMessage("from the listener");
  }
}
