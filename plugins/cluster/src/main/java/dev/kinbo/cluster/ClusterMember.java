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

/** One Hazelcast member: it joins the cluster, serves jobs, and cleans up when the process ends. */
final class ClusterMember {
  /**
   * How long a job outlives a client that died without cancelling it. Shorter frees its threads
   * sooner, but drops the jobs of a client that has only paused.
   */
  private static final Duration ABANDONED_AFTER = Duration.ofSeconds(15);

  /** The time between checks for abandoned jobs and new members: promptness against wake-ups. */
  private static final long TICK_MILLIS = 500;

  /** The last timeout for fetching a file. Longer suits slow links, and reports a loss later. */
  private static final int LONGEST_FETCH_SECONDS = 64;

  private final PrintWriter err;

  /** Calls may arrive before the member has quite started. */
  private final CompletableFuture<HazelcastInstance> started = new CompletableFuture<>();

  ClusterMember(PrintWriter err) {
    this.err = err;
  }

  /** Returns only if the member is shut down, or the thread interrupted. */
  void serve(Endpoint bind, List<Endpoint> others, int threads, Runner local) throws IOException {
    FileStore files = new FileStore(this::fetch);
    JobServer server = new JobServer(local, files, threads, err::println);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> leave(server, files), "kinbo-leave"));
    HazelcastInstance member = start(bind, others, threads, server);
    started.complete(member);
    err.printf("Worker %s is ready. Threads: %s.%n", bind, threads);
    if (!others.isEmpty() && member.getCluster().getMembers().size() == 1) {
      err.println(
          "kinbo: warning: No member answered at --join, so this one is alone until one does.");
    }
    try {
      for (int known = 0; member.getLifecycleService().isRunning(); Thread.sleep(TICK_MILLIS)) {
        server.dropAbandoned(ABANDONED_AFTER);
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
      Endpoint bind, List<Endpoint> others, int threads, JobServer server) {
    try {
      return Hazelcast.newHazelcastInstance(
          HazelcastConfigs.member(bind, others, threads, server::answer));
    } catch (RuntimeException failure) {
      throw new InputException(
          "Cannot start a worker at %s. Give --bind an address of this machine and a free port. (%s)"
              .formatted(bind, failure.getMessage()),
          failure);
    }
  }

  /**
   * A read that meets the first use of the map by another member may never be answered, so one that
   * takes long is made again, with twice the timeout.
   */
  private Optional<byte[]> fetch(String digest) {
    for (int seconds = 1; seconds <= LONGEST_FETCH_SECONDS; seconds *= 2) {
      try {
        IMap<String, byte[]> files = started.join().getMap(HazelcastConfigs.FILES);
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
  private void leave(JobServer server, FileStore files) {
    if (started.isDone()) {
      started.join().getLifecycleService().terminate();
    }
    server.dropAbandoned(Duration.ZERO);
    try {
      files.close();
    } catch (IOException fault) {
      err.println("kinbo: warning: Cannot delete the temporary files: " + fault);
    }
  }
}
