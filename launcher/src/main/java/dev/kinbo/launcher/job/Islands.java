package dev.kinbo.launcher.job;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.kinbo.api.job.Backend;
import dev.kinbo.api.job.Job;
import dev.kinbo.api.job.Runner;
import dev.kinbo.engine.Listener;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.Solve;
import dev.kinbo.engine.Task;
import dev.kinbo.engine.thread.WatchedThread;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/**
 * The island model: a solve on each runner and one at home, in this process, each from its own
 * seed. They exchange solutions through a {@link MigrationHub}. Until {@link #start}, home is the
 * only island.
 *
 * <p>It must listen to the home solve. That keeps the solve open while other islands run, so its
 * result is the best of all.
 */
public final class Islands<X> implements Listener<X>, AutoCloseable {
  /**
   * The wait for each island to cancel its job. Longer frees more workers at once, but delays the
   * exit.
   */
  private static final Duration JOIN_TIMEOUT = Duration.ofMillis(100);

  private final MigrationHub<X> hub;
  private final Consumer<String> warnings;
  private final List<Thread> threads = new ArrayList<>();
  private Backend.Pool pool = List::of;

  public Islands(Task<?, X> task, Solve<X> home, Consumer<String> warnings) {
    this.hub = new MigrationHub<>(new Migration<>(task, home));
    this.warnings = warnings;
  }

  /**
   * Starts an island on each runner, with all of its threads and the time that is left. It takes
   * over the pool.
   */
  public void start(JobTemplate<X> template, Backend.Pool others, Options options, Duration spent) {
    pool = others;
    Options shortened = IslandOptions.endingEarly(options, spent);
    SplittableRandom seeds = new SplittableRandom(options.seed());
    for (Runner runner : pool.runners()) {
      Job job =
          template.job(shortened.withSeed(seeds.nextLong()).withThreads(runner.threads()), true);
      Thread thread = new WatchedThread(() -> run(runner, job), "kinbo-island");
      thread.setContextClassLoader(runner.getClass().getClassLoader());
      threads.add(thread);
      thread.start();
    }
  }

  @Override
  public void onProgress(Result<X> soFar) {
    if (!threads.isEmpty()) {
      hub.fromHome(soFar);
    }
  }

  @Override
  public boolean expectsOffers() {
    return threads.stream().anyMatch(Thread::isAlive);
  }

  @Override
  public List<String> notes() {
    if (threads.isEmpty()) {
      return List.of();
    }
    return List.of(
        "Islands besides this one: %s. Improvements that came from them: %s."
            .formatted(threads.size(), hub.improvementsReceived()));
  }

  @Override
  public void close() {
    threads.forEach(Thread::interrupt);
    threads.forEach(thread -> Uninterruptibles.joinUninterruptibly(thread, JOIN_TIMEOUT));
    pool.close();
  }

  private void run(Runner runner, Job job) {
    try {
      hub.fromIsland(runner.run(job, hub.newMailbox()));
    } catch (RuntimeException | IOException failure) {
      warnings.accept("Going on without worker " + runner.name() + ": " + failure.getMessage());
    } catch (InterruptedException ended) {
      // What it had sent still counts.
    }
  }
}
