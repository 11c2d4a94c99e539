package dev.kinbo.tsp.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** Splits a loop over threads of its own, so that no pool outlives a solve. */
final class Parallel {
  /**
   * The fewest indices for a thread. Fewer use more threads, whose start may cost more than they
   * save.
   */
  private static final int SMALLEST_RANGE = 1000;

  interface RangeJob {
    void run(int from, int to);
  }

  private Parallel() {}

  static void forRanges(int size, int threads, RangeJob job) {
    int ranges = Math.max(1, Math.min(threads, size / SMALLEST_RANGE));
    List<CompletableFuture<Void>> others = new ArrayList<>();
    for (int range = 1; range < ranges; range++) {
      int from = (int) ((long) size * range / ranges);
      int to = (int) ((long) size * (range + 1) / ranges);
      others.add(
          CompletableFuture.runAsync(() -> job.run(from, to), task -> new Thread(task).start()));
    }
    job.run(0, size / ranges);
    try {
      others.forEach(CompletableFuture::join);
    } catch (CompletionException failed) {
      if (failed.getCause() instanceof Error error) {
        throw error;
      }
      throw failed;
    }
  }
}
