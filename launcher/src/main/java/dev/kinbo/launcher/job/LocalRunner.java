package dev.kinbo.launcher.job;

import com.google.common.base.Stopwatch;
import com.google.common.base.Suppliers;
import dev.kinbo.api.Extension;
import dev.kinbo.api.InputException;
import dev.kinbo.api.job.Job;
import dev.kinbo.api.job.Mailbox;
import dev.kinbo.api.job.Runner;
import dev.kinbo.engine.Fault;
import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Listener;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.Solve;
import dev.kinbo.engine.Task;
import dev.kinbo.engine.thread.Callee;
import dev.kinbo.engine.thread.Watchdog;
import dev.kinbo.engine.thread.WatchedThread;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Runs jobs in this process. Each reads its instance afresh, so none gains from an earlier one. */
public final class LocalRunner implements Runner {
  private final Kinbo kinbo;
  private final Map<Set<Extension>, Kinbo> narrowed = new ConcurrentHashMap<>();
  private final Supplier<PluginVersions> versions;

  public LocalRunner(Kinbo kinbo) {
    this.kinbo = kinbo;
    versions = Suppliers.memoize(() -> new PluginVersions(kinbo.catalog()));
  }

  /** The template of jobs for any runner that has the same plugins as this one. */
  public <X> JobTemplate<X> templateFor(Task<?, X> task) {
    return new JobTemplate<>(task, versions.get().neededFor(task.problem()));
  }

  @Override
  public String name() {
    return "local";
  }

  @Override
  public int threads() {
    return Runtime.getRuntime().availableProcessors();
  }

  @Override
  public String run(Job job, Mailbox mailbox) throws IOException, InterruptedException {
    String reply = runHere(job, mailbox);
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    return reply;
  }

  private String runHere(Job job, Mailbox mailbox) throws IOException {
    requireFreeCores();
    Stopwatch reading = Stopwatch.createStarted();
    JobRequest request = JobRequest.parse(job.order());
    Kinbo matching = matching(request);
    try {
      Task<?, ?> task = read(matching, request, job.files());
      return solve(matching, task, request, reading.elapsed(), mailbox);
    } catch (InputException | Fault failure) {
      return JobReply.ofFailure(String.valueOf(failure.getMessage()));
    } catch (RuntimeException | LinkageError | VirtualMachineError failure) {
      return JobReply.ofFailure(failure.toString());
    } catch (IOException fault) {
      // The message of a file system's fault may be a bare path.
      throw new IOException(fault.toString(), fault);
    }
  }

  /** A run that shared its cores with a hung thread would not be a fair one. */
  private static void requireFreeCores() {
    Optional<Callee> spinning = WatchedThread.spinningAfter(Watchdog.patience().multipliedBy(2));
    if (spinning.isPresent()) {
      throw new InputException(
          spinning.get().name()
              + " has hung, and its thread cannot be ended, so it would slow any further run."
              + " Mend the plugin, and start the process again.");
    }
  }

  /** Kinbo with the extensions that the job's sender has, and none that would change the search. */
  private Kinbo matching(JobRequest request) {
    versions.get().require(request.versions());
    Set<Extension> surplus =
        request
            .options()
            .problem()
            .map(id -> versions.get().beyond(request.versions(), kinbo.catalog().problem(id)))
            .orElse(Set.of());
    return surplus.isEmpty() ? kinbo : narrowed.computeIfAbsent(surplus, kinbo::without);
  }

  /** Reads in a folder that holds the job's files alone, so that a format can reach no others. */
  private static Task<?, ?> read(Kinbo kinbo, JobRequest request, Map<String, Path> contents)
      throws IOException {
    Path folder = Files.createTempDirectory("kinbo-job");
    try {
      for (Map.Entry<String, String> file : request.files().entrySet()) {
        Path content = contents.get(file.getValue());
        if (content == null) {
          throw new InputException("the job came without " + file.getKey() + ".");
        }
        Files.copy(content, folder.resolve(file.getKey()));
      }
      return kinbo.read(
          folder.resolve(request.files().keySet().iterator().next()), request.options());
    } finally {
      for (String name : request.files().keySet()) {
        Files.deleteIfExists(folder.resolve(name));
      }
      Files.delete(folder);
    }
  }

  private static <X> String solve(
      Kinbo kinbo, Task<?, X> task, JobRequest request, Duration reading, Mailbox mailbox) {
    Solve<X> solve = kinbo.solve(task, request.options());
    Migration<X> migration = new Migration<>(task, solve);
    if (request.island()) {
      solve.afterSpending(reading);
    }
    List<String> warnings = new ArrayList<>();
    solve.onProgress(
        new Listener<>() {
          @Override
          public void onProgress(Result<X> soFar) {
            if (request.island()) {
              mailbox.receive().ifPresent(migration::immigrate);
              migration.emigrate(soFar).ifPresent(mailbox::send);
            }
          }

          @Override
          public void onWarning(String message) {
            warnings.add(message);
          }
        });
    Result<X> result = solve.run();
    if (result.fault().isPresent()) {
      throw result.fault().get();
    }
    return JobReply.of(result, warnings);
  }
}
