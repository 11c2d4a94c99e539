package dev.kinbo.launcher.job;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.kinbo.api.job.Backend;
import dev.kinbo.api.job.Job;
import dev.kinbo.api.job.Mailbox;
import dev.kinbo.api.job.Runner;
import dev.kinbo.api.problem.Objective;
import dev.kinbo.api.problem.Verdict;
import dev.kinbo.engine.Fault;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.Solve;
import dev.kinbo.engine.Stop;
import dev.kinbo.engine.Task;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The island model: a solve on each runner and one at home, each from its own seed. The best
 * solution is checked at home, and passed on from there to all the others. Until {@link #start},
 * home is the only island.
 */
public final class Islands<X> implements AutoCloseable {
  /** The others end this much earlier, so that their last solutions arrive in time. */
  private static final Duration PASSAGE = Duration.ofMillis(400);

  private static final Duration TICK = Duration.ofMillis(20);

  /** How long an island is given to pass on that it is cancelled. */
  private static final Duration JOIN_TIMEOUT = Duration.ofMillis(100);

  /** Without it, iterated local search would never look at what arrives. */
  private static final String EXCHANGES = "exchanges";

  private static final int DEFAULT_EXCHANGES = 8;

  /** The home island's result, with what the others added to it. */
  private record Joint<X>(
      Task<?, X> task,
      Options options,
      X solution,
      Verdict verdict,
      Optional<BigDecimal> bound,
      Stop stop,
      double seconds,
      String strategy,
      long iterations,
      List<Contribution> contributions,
      List<Milestone> history,
      List<String> notes,
      Optional<Fault> fault)
      implements Result<X> {}

  private final Solve<X> solve;
  private final Migration<X> migration;
  private final Consumer<String> warnings;
  private final List<Thread> threads = new ArrayList<>();
  private Backend.Pool pool = List::of;
  private volatile boolean cancelled;

  // These are guarded by this. The news is the best solution that has crossed, as a message.
  private String news = "";
  private int edition;
  private int arrivals;
  private @Nullable JobReply<X> bestArrival;

  public Islands(Task<?, X> task, Solve<X> solve, Consumer<String> warnings) {
    this.solve = solve;
    this.migration = new Migration<>(task, solve);
    this.warnings = warnings;
  }

  /** The options with which islands take up one another's solutions. */
  public static Options exchanging(Options options) {
    boolean chosen = options.settings().keySet().stream().anyMatch(key -> key.endsWith(EXCHANGES));
    return chosen ? options : options.withSetting("ils." + EXCHANGES, DEFAULT_EXCHANGES);
  }

  /**
   * Starts an island on each runner, with all of its threads and the time that is left. It takes
   * over the pool.
   */
  public void start(JobTemplate<X> template, Backend.Pool others, Options options, Duration spent) {
    pool = others;
    Options shortened =
        options
            .time()
            .map(time -> time.minus(spent).minus(PASSAGE))
            .map(left -> options.withTime(left.isNegative() ? Duration.ZERO : left))
            .orElse(options);
    SplittableRandom seeds = new SplittableRandom(options.seed());
    for (Runner runner : pool.runners()) {
      Job job =
          template.job(shortened.withSeed(seeds.nextLong()).withThreads(runner.threads()), true);
      Thread thread = new Thread(() -> visit(runner, job), "kinbo-island");
      thread.setDaemon(true);
      threads.add(thread);
      thread.start();
    }
  }

  /** Passes the home island's improvements on. */
  public synchronized void onProgress(Result<X> soFar) {
    if (!threads.isEmpty()) {
      migration.emigrate(soFar).ifPresent(this::publish);
    }
  }

  /** Ends every island. May be called from any thread. */
  public void cancel() {
    cancelled = true;
    solve.cancel();
  }

  @Override
  public void close() {
    threads.forEach(Thread::interrupt);
    threads.forEach(thread -> Uninterruptibles.joinUninterruptibly(thread, JOIN_TIMEOUT));
    pool.close();
  }

  /** Waits for the others if home merely ran out of work, and gives the best of all. */
  public Result<X> finish(Result<X> home) {
    if (threads.isEmpty()) {
      return home;
    }
    long began = System.nanoTime();
    double limit =
        home.options().time().map(time -> time.toMillis() / 1e3).orElse(Double.MAX_VALUE);
    boolean waits = home.stop() == Stop.FINISHED || home.stop() == Stop.ITERATIONS;
    double seconds = home.seconds();
    while (waits && !cancelled && seconds < limit && threads.stream().anyMatch(Thread::isAlive)) {
      Uninterruptibles.sleepUninterruptibly(TICK);
      seconds = home.seconds() + (System.nanoTime() - began) * 1e-9;
    }
    return join(home, seconds);
  }

  private synchronized Result<X> join(Result<X> home, double seconds) {
    X solution = home.solution();
    Verdict verdict = home.verdict();
    List<Result.Milestone> history = new ArrayList<>(home.history());
    Objective objective = home.task().objective();
    if (bestArrival != null
        && (!verdict.feasible()
            || objective.signed(bestArrival.verdict().objective())
                < objective.signed(verdict.objective()))) {
      solution = bestArrival.solution();
      verdict = bestArrival.verdict();
      history.add(new Result.Milestone(seconds, objective.toDecimal(verdict.objective())));
    }
    List<String> notes = new ArrayList<>(home.notes());
    notes.add(
        "Islands besides this one: %s. Improvements that came from them: %s."
            .formatted(threads.size(), arrivals));
    return new Joint<>(
        home.task(),
        home.options(),
        solution,
        verdict,
        home.bound(),
        cancelled ? Stop.INTERRUPTED : home.stop(),
        seconds,
        home.strategy(),
        home.iterations(),
        home.contributions(),
        history,
        notes,
        home.fault());
  }

  private void visit(Runner runner, Job job) {
    try {
      arrive(runner.run(job, new Harbor()));
    } catch (RuntimeException | IOException failure) {
      warnings.accept("Going on without worker " + runner.name() + ": " + failure.getMessage());
    } catch (InterruptedException ended) {
      // What it had sent still counts.
    }
  }

  private synchronized void arrive(String message) {
    Optional<JobReply<X>> better = migration.immigrate(message);
    if (better.isPresent()) {
      bestArrival = better.get();
      arrivals++;
      publish(message);
    }
  }

  private synchronized void publish(String message) {
    news = message;
    edition++;
  }

  /** Where one other island's messages come and go. */
  private final class Harbor implements Mailbox {
    private int editionSeen;

    @Override
    public Optional<String> receive() {
      synchronized (Islands.this) {
        boolean fresh = editionSeen < edition;
        editionSeen = edition;
        return fresh ? Optional.of(news) : Optional.empty();
      }
    }

    @Override
    public void send(String message) {
      arrive(message);
    }
  }
}
