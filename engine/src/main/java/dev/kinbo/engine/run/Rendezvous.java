package dev.kinbo.engine.run;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Phaser;

/** Where threads wait for each other and swap values. One that has left is not waited for. */
final class Rendezvous {
  private final Object[] brought;
  private final Phaser phaser;

  /** The values of the last meeting. The next cannot end before every thread has read them. */
  private volatile List<Object> gathered = List.of();

  Rendezvous(int threads) {
    brought = new Object[threads];
    phaser =
        new Phaser(threads) {
          @Override
          protected boolean onAdvance(int phase, int remaining) {
            gathered = Arrays.stream(brought).filter(Objects::nonNull).toList();
            Arrays.fill(brought, null);
            return remaining == 0;
          }
        };
  }

  @SuppressWarnings("unchecked") // Threads that meet run the same code, and bring the same type.
  <T> List<T> gather(int thread, T value) {
    brought[thread] = value;
    return phaser.arriveAndAwaitAdvance() < 0 ? List.of(value) : (List<T>) gathered;
  }

  void leave() {
    phaser.arriveAndDeregister();
  }

  /** Lets every thread go, now and from now on, with only its own value. */
  void dissolve() {
    phaser.forceTermination();
  }
}
