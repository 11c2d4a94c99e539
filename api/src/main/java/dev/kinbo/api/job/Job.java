package dev.kinbo.api.job;

import java.nio.file.Path;
import java.util.Map;

/**
 * One solve, in a form that can travel. Immutable.
 *
 * @param order what to do, in text that only Kinbo reads
 * @param files what the order reads, by the SHA-256 of their content in lower-case hex. The paths
 *     are those of the machine that holds this record: a backend carries the content, and makes a
 *     new job where it arrives
 * @param threads how many threads it keeps busy
 */
public record Job(String order, Map<String, Path> files, int threads) {
  public Job {
    files = Map.copyOf(files);
  }
}
