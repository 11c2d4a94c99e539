package dev.kinbo.cluster;

import static java.util.concurrent.TimeUnit.SECONDS;

import com.hazelcast.core.Hazelcast;
import com.hazelcast.core.HazelcastException;
import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.map.IMap;
import dev.kinbo.api.InputException;
import dev.kinbo.api.job.Runner;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;

/** The life of one member of a cluster. */
final class Worker {
  /** How long a job outlives a client that died without cancelling it. */
  private static final Duration LEASE = Duration.ofSeconds(15);

  private static final long TICK_MILLIS = 500;
  private static final int LONGEST_FETCH_SECONDS = 64;

  private final PrintWriter err;

  /** Calls may arrive before the member has quite started. */
  private final CompletableFuture<HazelcastInstance> started = new CompletableFuture<>();

  Worker(PrintWriter err) {
    this.err = err;
  }

  /** Returns only if the member is shut down, or the thread interrupted. */
  void serve(Endpoint bind, List<Endpoint> others, int threads, Runner local) throws IOException {
    FileStore files = new FileStore(this::fetch);
    Desk desk = new Desk(local, files, threads, err::println);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> leave(desk, files), "kinbo-leave"));
    HazelcastInstance member = start(bind, others, threads, desk);
    started.complete(member);
    err.printf("Worker %s is ready. Threads: %s.%n", bind, threads);
    if (!others.isEmpty() && member.getCluster().getMembers().size() == 1) {
      err.println("kinbo: warning: No member answered at --join, so this one is alone for now.");
    }
    try {
      for (int known = 0; member.getLifecycleService().isRunning(); Thread.sleep(TICK_MILLIS)) {
        desk.dropAbandoned(LEASE);
        if (known != member.getCluster().getMembers().size()) {
          known = member.getCluster().getMembers().size();
          err.println("Members: " + known + ".");
        }
      }
    } catch (InterruptedException ended) {
      Thread.currentThread().interrupt();
    }
  }

  private static HazelcastInstance start(
      Endpoint bind, List<Endpoint> others, int threads, Desk desk) {
    try {
      return Hazelcast.newHazelcastInstance(Configs.member(bind, others, threads, desk::answer));
    } catch (RuntimeException failure) {
      throw new InputException(
          "Cannot start a worker at %s. Give --bind an address of this machine and a free port. (%s)"
              .formatted(bind, failure.getMessage()),
          failure);
    }
  }

  /**
   * A read that meets the first use of the map by another member may never be answered, so one that
   * takes long is made again, with twice the patience.
   */
  private Optional<byte[]> fetch(String digest) {
    for (int seconds = 1; seconds <= LONGEST_FETCH_SECONDS; seconds *= 2) {
      try {
        IMap<String, byte[]> files = started.join().getMap(Configs.FILES);
        return Optional.ofNullable(
            files.getAsync(digest).toCompletableFuture().get(seconds, SECONDS));
      } catch (TimeoutException unanswered) {
        // Ask again.
      } catch (HazelcastException | ExecutionException whileMembersChange) {
        break;
      } catch (InterruptedException cancelled) {
        Thread.currentThread().interrupt();
        break;
      }
    }
    return Optional.empty();
  }

  /** Nothing is handed over: clients make the unfinished runs again. */
  private void leave(Desk desk, FileStore files) {
    if (started.isDone()) {
      started.join().getLifecycleService().terminate();
    }
    desk.dropAbandoned(Duration.ZERO);
    try {
      files.close();
    } catch (IOException fault) {
      err.println("kinbo: warning: Cannot delete the temporary files: " + fault);
    }
  }
}
