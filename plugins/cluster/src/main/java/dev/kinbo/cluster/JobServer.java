package dev.kinbo.cluster;

import dev.kinbo.api.InputException;
import dev.kinbo.api.job.Job;
import dev.kinbo.api.job.Mailbox;
import dev.kinbo.api.job.Runner;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;

/** A worker's side of the protocol: it answers calls, and runs jobs as threads come free. */
final class JobServer {
  private final Runner local;
  private final FileStore files;
  private final int threads;
  private final Semaphore freeThreads;
  private final Consumer<String> log;
  private final Map<String, RunningJob> jobs = new ConcurrentHashMap<>();

  JobServer(Runner local, FileStore files, int threads, Consumer<String> log) {
    this.local = local;
    this.files = files;
    this.threads = threads;
    this.freeThreads = new Semaphore(threads, true);
    this.log = log;
  }

  String answer(Call call) {
    if (call.verb() == Call.Verb.START) {
      RunningJob fresh = new RunningJob(mailbox -> work(call, mailbox));
      if (jobs.putIfAbsent(call.jobId(), fresh) == null) {
        fresh.start();
      }
    }
    RunningJob job = jobs.get(call.jobId());
    if (job == null || call.verb() == Call.Verb.CANCEL) {
      drop(call.jobId());
      return Answer.LOST.with("it no longer has the job");
    }
    try {
      String answer = job.poll(call.verb() == Call.Verb.POLL ? call.text() : "");
      if (Answer.kindOf(answer) != Answer.RUNNING) {
        jobs.remove(call.jobId());
      }
      return answer;
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
      return Answer.LOST.with("it is stopping");
    }
  }

  /** Cancels the jobs that nobody has asked about for this long: their client is gone. */
  void dropAbandoned(Duration silence) {
    jobs.forEach(
        (id, job) -> {
          if (job.sinceLastPoll().compareTo(silence) >= 0) {
            drop(id);
          }
        });
  }

  private void drop(String jobId) {
    Optional.ofNullable(jobs.remove(jobId)).ifPresent(RunningJob::cancel);
  }

  private String work(Call call, Mailbox mailbox) {
    try {
      Map<String, Path> paths = new HashMap<>();
      for (String digest : call.digests()) {
        Optional<Path> file = files.find(digest);
        if (file.isEmpty()) {
          return Answer.MISSING.with(digest);
        }
        paths.put(digest, file.get());
      }
      int needed = Math.max(1, Math.min(threads, call.threads()));
      freeThreads.acquire(needed);
      try {
        return Answer.DONE.with(local.run(new Job(call.text(), paths, call.threads()), mailbox));
      } finally {
        freeThreads.release(needed);
      }
    } catch (InputException refusal) {
      log.accept("Refused a job: " + refusal.getMessage());
      return Answer.REFUSED.with(String.valueOf(refusal.getMessage()));
    } catch (IOException fault) {
      log.accept("Dropped a job: " + fault);
      return Answer.LOST.with(fault.toString());
    } catch (InterruptedException cancelled) {
      return Answer.LOST.with("the job was cancelled");
    }
  }
}
