package dev.kinbo.engine.run;

import java.util.random.RandomGenerator;

/**
 * A thread as a guest sees it: stopped at the end of each turn, and with random numbers and
 * counters of its own, so that the strategy's are the same with and without the guest.
 */
final class GuestWorker<X> extends Worker<X> {
  private double turnEndsAt;

  GuestWorker(Worker<X> host, RandomGenerator random) {
    super(host.solve, host.index, random);
    strategy = host.strategy;
  }

  void allow(double effort) {
    turnEndsAt = effort() + effort;
  }

  @Override
  boolean stopped() {
    return effort() >= turnEndsAt || solve.budget.expired();
  }
}
