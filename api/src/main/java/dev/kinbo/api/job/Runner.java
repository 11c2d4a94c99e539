package dev.kinbo.api.job;

import java.io.IOException;

/** One process that runs jobs: this one, or another. Safe to use from many threads at once. */
public interface Runner {
  /** What messages and records call it, such as its address. */
  String name();

  /** How many threads it offers to all of its jobs together. */
  int threads();

  /**
   * Runs a job to its end, and returns the reply, in text that only Kinbo reads. A solve that fails
   * has a reply too.
   *
   * @throws dev.kinbo.api.InputException if the runner refuses the job, as when it lacks a plugin
   * @throws IOException if the runner was lost, so that the job may be given to another
   * @throws InterruptedException if the calling thread was interrupted, which cancels the job
   */
  String run(Job job, Mailbox mailbox) throws IOException, InterruptedException;
}
