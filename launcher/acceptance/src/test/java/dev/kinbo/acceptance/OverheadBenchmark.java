package dev.kinbo.acceptance;

import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.Task;
import dev.kinbo.tsp.TourState;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * What the platform costs: one operation is a 2-opt descent from a random tour, by a plugin under
 * the engine or by a plain loop. Both use the same tour structure and neighbor lists.
 */
@State(Scope.Thread)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class OverheadBenchmark {
  private static final int CITIES = 1000;

  /** JMH reports this as moves evaluated a second. */
  @State(Scope.Thread)
  @AuxCounters
  public static class Moves {
    public long evaluated;

    @Setup(Level.Iteration)
    public void reset() {
      evaluated = 0;
    }
  }

  /** With it a scan evaluates only a move or two, so the engine's share is at its greatest. */
  @Param({"true", "false"})
  public boolean gainCriterion;

  private final LentSearch lender = new LentSearch();
  private FutureTask<Result<?>> solve;
  private Runnable descent;
  private TourState driven;
  private TourState alone;
  private PlainLoop loop;
  private int[] start;

  /** Every descent is the same one, which {@link #finish} confirms from the engine's own count. */
  private long evaluationsPerDescent;

  private long descents;

  @Setup
  public void prepare() throws Exception {
    TwoOpt twoOpt = new TwoOpt(gainCriterion);
    Kinbo kinbo = Kinbo.create(twoOpt, lender);
    warmEveryProblem(kinbo);
    Task<?, ?> task = Instances.generate(kinbo, "tsp", CITIES);
    Options options =
        Options.defaults()
            .withThreads(1)
            .withTime(Duration.ofHours(1))
            .withStrategy(lender.id())
            .withNeighborhoods(twoOpt.id())
            .withSetting("start", "random")
            .withSetting("order", "sweep");
    solve = new FutureTask<>(kinbo.solve(task, options)::run);
    new Thread(solve).start();
    Search<?> search = lender.lent.get(1, TimeUnit.MINUTES);
    descent = search.bind(Strategy.class, "descent");
    driven = search.state(TourState.class);
    start = driven.order();
    alone = new TourState(driven.graph(), start);
    loop = new PlainLoop(alone, gainCriterion);
    evaluationsPerDescent = loop.descend();
  }

  /** Shows the JIT compiler many states and neighborhoods, so that it cannot assume just one. */
  private static void warmEveryProblem(Kinbo kinbo) {
    Options options = Options.defaults().withThreads(1).withTime(Duration.ofMillis(400));
    for (String problem : List.of("tsp", "setpartition", "packing")) {
      Task<?, ?> task = Instances.generate(kinbo, problem, 200);
      kinbo.solve(task, options.withStrategy("ils")).run();
      kinbo.solve(task, options.withStrategy("annealing")).run();
    }
  }

  @TearDown
  public void finish() throws Exception {
    lender.returned.complete(true);
    if (solve.get().evaluations() != descents * evaluationsPerDescent) {
      throw new IllegalStateException("the two searches are not the same");
    }
  }

  @Benchmark
  public void engine(Moves moves) {
    driven.setOrder(start);
    descent.run();
    descents++;
    moves.evaluated += evaluationsPerDescent;
  }

  @Benchmark
  public void plainLoop(Moves moves) {
    alone.setOrder(start);
    moves.evaluated += loop.descend();
  }
}
