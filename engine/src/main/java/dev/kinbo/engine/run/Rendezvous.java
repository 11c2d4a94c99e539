package dev.kinbo.engine.run;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Phaser;

/**
 * Where threads wait for each other and swap values. One that has left is not waited for.
 *
 * <p>Threads may share different numbers of times between two gatherings. So a thread that shares
 * goes on after one meeting, and a thread that gathers stays until all the others gather too.
 */
final class Rendezvous {
  private record Arrival(boolean gathers, Object value) {}

  private final Arrival[] arrivals;
  private final Phaser phaser;
  private final CoreQueue cores;

  /** Who came to the last meeting. The next cannot end before every thread has read this. */
  private volatile List<Arrival> met = List.of();

  Rendezvous(int threads, CoreQueue cores) {
    this.cores = cores;
    arrivals = new Arrival[threads];
    phaser =
        new Phaser(threads) {
          @Override
          protected boolean onAdvance(int phase, int remaining) {
            met = Arrays.stream(arrivals).filter(Objects::nonNull).toList();
            Arrays.fill(arrivals, null);
            return remaining == 0;
          }
        };
  }

  /** The values of the threads that share at the next meeting. */
  <T> List<T> share(int thread, T value) {
    return values(meet(thread, new Arrival(false, value)), false);
  }

  /** The values of all threads, once all of them gather. */
  <T> List<T> gather(int thread, T value) {
    List<Arrival> present;
    do {
      present = meet(thread, new Arrival(true, value));
    } while (!present.stream().allMatch(Arrival::gathers));
    return values(present, true);
  }

  private List<Arrival> meet(int thread, Arrival arrival) {
    arrivals[thread] = arrival;
    cores.leave();
    List<Arrival> present = phaser.arriveAndAwaitAdvance() < 0 ? List.of(arrival) : met;
    cores.enter();
    return present;
  }

  @SuppressWarnings("unchecked") // Threads that make the same call bring the same type.
  private static <T> List<T> values(List<Arrival> present, boolean gathers) {
    return present.stream()
        .filter(each -> each.gathers() == gathers)
        .map(each -> (T) each.value())
        .toList();
  }

  void leave() {
    phaser.arriveAndDeregister();
  }

  /** Lets every thread go, now and from now on, with only its own value. */
  void dissolve() {
    phaser.forceTermination();
  }
}
