package dev.kinbo.launcher.job;

import dev.kinbo.api.job.Job;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Task;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** A task with all that a runner needs to read it again, from which jobs are made. Immutable. */
public final class JobTemplate<X> {
  private final Task<?, X> task;
  private final Map<String, String> versions;
  private final Map<String, String> digestsByName = new LinkedHashMap<>();
  private final Map<String, Path> pathsByDigest = new HashMap<>();

  JobTemplate(Task<?, X> task, Map<String, String> versions) {
    this.task = task;
    this.versions = versions;
    for (Path file : task.files()) {
      String digest = FileDigest.sha256(file);
      digestsByName.put(String.valueOf(file.getFileName()), digest);
      pathsByDigest.put(digest, file);
    }
  }

  public Task<?, X> task() {
    return task;
  }

  /** A job that exchanges no solutions, and whose clock starts once the instance is read. */
  public Job job(Options options) {
    return job(options, false);
  }

  Job job(Options options, boolean island) {
    JobRequest request =
        new JobRequest(digestsByName, options.withProblem(task.problem().id()), versions, island);
    return new Job(request.toText(), pathsByDigest, options.threads());
  }
}
