package dev.kinbo.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.api.state.State;
import dev.kinbo.engine.run.CoreQueue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Far more threads than cores. */
class ManyThreadsTest {
  private static final int THREADS = Math.min(1000, 8 * CoreQueue.mostRunning());
  private static final Options MANY = Options.defaults().withThreads(THREADS).withStrategy("probe");

  private static Result<?> solve(Options options, Consumer<Search<?>> probe) {
    Kinbo kinbo =
        Kinbo.create(
            new Strategy("probe", "", State.class) {
              @Override
              public Runnable bind(Search<?> search) {
                return () -> probe.accept(search);
              }
            });
    return kinbo.solve(kinbo.task(new Seating(), 8, options), options).run();
  }

  @Test
  void aTimeLimitIsSharedByOnlyAFewForEachCore() {
    Set<Integer> workers = ConcurrentHashMap.newKeySet();
    solve(MANY, search -> workers.add(search.worker()));
    assertThat(workers).hasSize(CoreQueue.mostRunning());
  }

  @Test
  void underAnIterationLimitAllRunInTurns() {
    AtomicInteger running = new AtomicInteger();
    AtomicInteger most = new AtomicInteger();
    Result<?> result =
        solve(
            MANY.withIterations(20),
            search -> {
              while (search.next()) {
                most.accumulateAndGet(running.incrementAndGet(), Math::max);
                LockSupport.parkNanos(100_000);
                running.decrementAndGet();
                assertThat(search.gather(1)).hasSize(THREADS);
              }
            });
    assertThat(result.fault()).isEmpty();
    assertThat(result.iterations()).isEqualTo(20L * THREADS);
    assertThat(most.get()).isLessThan(2 * CoreQueue.mostRunning());
  }
}
