package dev.kinbo.engine.run;

import dev.kinbo.api.search.Operator;
import dev.kinbo.api.search.Scored;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** One guest on one thread. Its state is made at its first turn. */
final class Guest<X> {
  /**
   * What a turn came to.
   *
   * @param find a checked solution that beats the thread's best, if the guest found one
   * @param gain by how much objective
   */
  record Turn<X>(@Nullable Scored<X> find, double gain, double effort) {}

  /** The most by which turns are lengthened. More suit slower steps, and come more seldom. */
  private static final int LONGEST_STRETCH = 64;

  final Operator<?> operator;
  final Tally tally;
  final GuestShare share;
  final GuestWorker<X> worker;

  /** The strategy's effort at which the next turn is due. */
  double dueAt;

  /** The strategy's effort and gain at the latest turn. */
  double effortAtTurn;

  double gainAtTurn;
  int turns;
  long scansInTurns;

  private final Guests<X> guests;
  private @Nullable GuestStep<X> step;
  private @Nullable Scored<X> loaded;
  private int stretch = 1;

  Guest(Operator<?> operator, Guests<X> guests, GuestShare share, RandomGenerator random) {
    this.operator = operator;
    this.guests = guests;
    this.share = share;
    tally = guests.host.tallies.of(operator);
    worker = new GuestWorker<>(guests.host, random);
  }

  /** Works on the thread's best solution. Whatever the guest throws passes through. */
  Turn<X> takeTurn(Scored<X> best, MainScope<X> main, double length) {
    double began = worker.effort();
    long workBefore = worker.counter.work();
    turns++;
    try {
      GuestScope<X> guestScope = work(best, main, length);
      Scored<X> find = guestScope.won ? guestScope.best.fetch() : null;
      if (find != null) {
        worker.solve.incumbent.check(find);
        loaded = find;
        tally.gain += guestScope.gain * (double) main.state.costScale();
      }
      return new Turn<>(find, guestScope.gain, worker.effort() - began);
    } finally {
      account(worker.counter.work() - workBefore);
    }
  }

  private GuestScope<X> work(Scored<X> best, MainScope<X> main, double length) {
    worker.allow(length * stretch); // An operator may ask whether it is stopped while it is bound.
    GuestStep<X> current = step == null ? guests.equip(this) : step;
    step = current;
    current.guestScope.beginTurn(best);
    if (loaded == null || best.compareTo(loaded) < 0) {
      current.restart(best.solution(), main.state);
      loaded = best;
    }
    worker.allow(length * stretch);
    int steps = 0;
    do {
      worker.counter.addWork(1);
      current.guestScope.credit(false);
      current.run();
      steps++;
    } while (!worker.stopped());
    // A step that is always cut short could never pay.
    stretch = steps == 1 ? Math.min(LONGEST_STRETCH, 2 * stretch) : Math.max(1, stretch / 2);
    return current.guestScope;
  }

  /** The guest is charged with all the work of its turn, the hosts' help included. */
  private void account(long work) {
    Tally own = worker.tallies.of(operator);
    scansInTurns += own.scans;
    tally.scans += own.scans;
    tally.evaluations += own.evaluations;
    tally.uses += own.uses;
    tally.otherWork += Math.max(1, work) - own.evaluations;
    own.scans = 0;
    own.evaluations = 0;
    own.uses = 0;
  }

  /** The operator that was running when a turn failed. */
  Operator<?> suspect() {
    return step == null ? operator : step.guestScope.running;
  }

  void discardState() {
    step = null;
    loaded = null;
  }
}
