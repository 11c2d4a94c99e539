package dev.kinbo.launcher.job;

import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import dev.kinbo.api.InputException;
import dev.kinbo.api.job.Job;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** A task with all that a runner needs to read it again, from which jobs are made. Immutable. */
public final class Parcel<X> {
  private final Task<?, X> task;
  private final Map<String, String> versions;
  private final Map<String, String> digestsByName = new LinkedHashMap<>();
  private final Map<String, Path> pathsByDigest = new HashMap<>();

  Parcel(Task<?, X> task, Map<String, String> versions) {
    this.task = task;
    this.versions = versions;
    for (Path file : task.files()) {
      String digest = digest(file);
      digestsByName.put(String.valueOf(file.getFileName()), digest);
      pathsByDigest.put(digest, file);
    }
  }

  /** The SHA-256 of a file, in hex. */
  public static String digest(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          Files.exists(file)
              ? file + " must be a file that can be read again, not a folder or a pipe."
              : "There is no file " + file + ".");
    }
    try {
      return MoreFiles.asByteSource(file).hash(Hashing.sha256()).toString();
    } catch (IOException fault) {
      throw new InputException("Cannot read " + file + ". Check its permissions.", fault);
    }
  }

  public Task<?, X> task() {
    return task;
  }

  /** A solve on its own, whose clock starts once the instance is read. */
  public Job job(Options options) {
    return job(options, false);
  }

  Job job(Options options, boolean island) {
    Order order =
        new Order(digestsByName, options.withProblem(task.problem().id()), versions, island);
    return new Job(order.toText(), pathsByDigest, options.threads());
  }
}
