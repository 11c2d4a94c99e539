package dev.kinbo.engine.run;

import dev.kinbo.api.problem.SearchSpace;
import dev.kinbo.api.search.Destroy;
import dev.kinbo.api.search.Neighborhood;
import dev.kinbo.api.search.Operator;
import dev.kinbo.api.search.Repair;
import dev.kinbo.api.search.Scored;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Gives one thread's guests their turns, between the strategy's iterations, and dismisses those
 * that fail. A neighborhood that the user asked for and the strategy does not scan gets turns too,
 * but is never dismissed: its failure is a fault. Effort is as {@link Worker#effort} measures it.
 */
final class Guests<X> {
  /**
   * The shortest turn, as a share of the first 10 s of a time limit, or else in work. Longer turns
   * lose less to loading the solution, and come more seldom.
   */
  private static final double TURN_SHARE_OF_TIME = 0.002;

  private static final double TURN_WORK = 10_000;

  /** In a long run, a turn grows to this share of the effort so far, for the same reason. */
  private static final double TURN_SHARE_OF_EFFORT = 0.002;

  /** The strategy's head start, in turns. More gives the first turn a better solution. */
  private static final int HEAD_START = 5;

  /**
   * Under an iteration limit each guest gets about this many turns at least, since a strategy may
   * report next to no work. More cost more time in short runs.
   */
  private static final int LEAST_TURNS = 4;

  /** The most rounds of turns after the strategy has ended. More polish further, and end later. */
  private static final int LAST_ROUNDS = 16;

  final Worker<X> host;
  private final SolveContext<X> solve;
  private final SearchSpace<X> space;
  private final MainScope<X> main;
  private final ScopedSearch<X> search;
  private final GuestThread thread;
  private final List<Guest<X>> guests = new ArrayList<>();

  /** The thread's effort that is not the strategy's: preparation, and turns on the same clock. */
  private double othersEffort;

  private double dueAt;
  private long roundDueAtIteration;
  private volatile boolean clockMoved;

  /** The latest find, until the strategy has loaded it. */
  private @Nullable Scored<X> unloaded;

  private boolean heeded = true;

  private Guests(
      Worker<X> host,
      SearchSpace<X> space,
      MainScope<X> main,
      ScopedSearch<X> search,
      List<Operator<?>> operators) {
    this.host = host;
    this.space = space;
    this.main = main;
    this.search = search;
    solve = host.solve;
    thread = new GuestThread(host);
    othersEffort = host.effort();
    dueAt = HEAD_START * turnLength();
    planRound();
    SplittableRandom seeds = new SplittableRandom(~solve.plan.seed() + host.index);
    for (Operator<?> operator : operators) {
      Guest<X> guest = new Guest<>(operator, this, new GuestShare(operators.size()), seeds.split());
      guest.tally.guest = !guest.tally.bound;
      guest.dueAt = dueAt;
      guests.add(guest);
    }
  }

  /** The guests of a search whose strategy is about to start, or null if there are none. */
  static <X> @Nullable Guests<X> of(
      Worker<X> host, SearchSpace<X> space, MainScope<X> main, ScopedSearch<X> search) {
    List<Operator<?>> operators =
        main.operators().all().stream()
            .filter(each -> getsTurns(each, host, main.operators()))
            .toList();
    return operators.isEmpty() ? null : new Guests<>(host, space, main, search, operators);
  }

  private static boolean getsTurns(
      Operator<?> operator, Worker<?> host, FittingOperators operators) {
    NeighborhoodChoice choice = host.solve.plan.neighborhoods();
    if (operator instanceof Neighborhood) {
      if (choice.added().contains(operator.id())) {
        return true;
      }
      if (!choice.exact().isEmpty()) {
        return operators.isForeign(operator) && choice.asksFor(operator.id());
      }
    }
    return operators.isForeign(operator)
        && !operators.isLeftOut(operator)
        && !host.tallies.isBound(operator);
  }

  private void planRound() {
    roundDueAtIteration =
        solve.plan.repeatable()
            ? host.counter.iterations() + 1 + solve.plan.iterations() / LEAST_TURNS
            : Long.MAX_VALUE;
  }

  /** Says, from any thread, that time has passed. It spares each iteration a look at the clock. */
  void tick() {
    clockMoved = true;
  }

  /** Ends the scans of a turn, from any thread. */
  void interrupt() {
    guests.forEach(guest -> guest.worker.stop());
  }

  void giveDueTurns() {
    if (!solve.plan.repeatable()) {
      if (!clockMoved) {
        return;
      }
      clockMoved = false;
    }
    boolean everyone = host.counter.iterations() >= roundDueAtIteration;
    if (everyone || strategysEffort() >= dueAt) {
      giveTurns(everyone);
    }
  }

  private void giveTurns(boolean everyone) {
    dueAt = Double.POSITIVE_INFINITY;
    for (Guest<X> guest : guests) {
      boolean due = everyone || strategysEffort() >= guest.dueAt;
      if (due && !host.stopped() && isWaiting(guest) && giveTurn(guest)) {
        main.stopAtGoal();
      }
      dueAt = isWaiting(guest) ? Math.min(dueAt, guest.dueAt) : dueAt;
    }
    if (everyone) {
      planRound();
    }
  }

  /**
   * After the strategy: a turn for each that has had none, and more while there is time and gain.
   */
  void giveLastTurns() {
    List<Guest<X>> gaining = new ArrayList<>(guests);
    for (int round = 0; round < LAST_ROUNDS && !gaining.isEmpty(); round++) {
      gaining.removeIf(
          guest -> {
            boolean over = solve.budget.expired() || main.reachedGoal();
            return !isWaiting(guest) || (over && guest.turns > 0) || !giveTurn(guest);
          });
    }
  }

  /** Once the strategy uses an operator itself, it needs no turns. */
  private boolean isWaiting(Guest<X> guest) {
    Tally tally = guest.tally;
    tally.guest &= !tally.bound || guest.turns > 0;
    return !tally.dismissed
        && (isAskedFor(guest.operator) ? tally.scans == guest.scansInTurns : !tally.bound);
  }

  private boolean isAskedFor(Operator<?> operator) {
    return operator instanceof Neighborhood && solve.plan.neighborhoods().asksFor(operator.id());
  }

  /** Says whether the turn improved the thread's best. */
  private boolean giveTurn(Guest<X> guest) {
    if (needsPartner(guest.operator) && partnersOf(guest.operator).isEmpty()) {
      String lacking = guest.operator instanceof Destroy ? "repair" : "destroy";
      dismiss(guest.operator, "there is no " + lacking + " to pair it with");
      return false;
    }
    main.publish(); // A guest that hangs must not take the best solution with it.
    double before = host.effort();
    Guest.Turn<X> turn;
    try {
      turn = runTurn(guest);
    } catch (ExecutionException failed) {
      blame(guest, reasonFor(Objects.requireNonNull(failed.getCause())));
      return false;
    } catch (TimeoutException hang) {
      blame(guest, "it " + hang.getMessage());
      guests.forEach(Guest::discardState); // They belong to the thread that was given up.
      return false;
    } finally {
      othersEffort += host.effort() - before;
    }
    reschedule(guest, turn);
    Scored<X> find = turn.find();
    if (find != null) {
      unloaded = find;
      heeded = false;
      main.takeFind(find);
    }
    return find != null;
  }

  private Guest.Turn<X> runTurn(Guest<X> guest) throws ExecutionException, TimeoutException {
    Scored<X> best = main.best.fetch();
    double length = turnLength();
    if (isAskedFor(guest.operator)) {
      return guest.takeTurn(best, main, length);
    }
    return thread.run(() -> guest.takeTurn(best, main, length), guest.worker);
  }

  /** Dismisses a guest whose turn failed, or its partner if that is a guest and was running. */
  private void blame(Guest<X> guest, String reason) {
    Operator<?> suspect = guest.suspect();
    guest.discardState();
    dismiss(host.tallies.of(suspect).guest ? suspect : guest.operator, reason);
  }

  void close() {
    thread.close();
  }

  private void reschedule(Guest<X> guest, Guest.Turn<X> turn) {
    double now = strategysEffort();
    if (turn.find() == null) {
      guest.share.lost();
    } else {
      double strategysRate = (main.gained() - guest.gainAtTurn) / (now - guest.effortAtTurn);
      guest.share.won(turn.gain() / Math.max(1e-9, turn.effort()), strategysRate, heeded);
    }
    guest.effortAtTurn = now;
    guest.gainAtTurn = main.gained();
    guest.dueAt = now + guest.share.waitAfter(turn.effort());
  }

  private double strategysEffort() {
    return host.effort() - othersEffort;
  }

  private double turnLength() {
    double shortest =
        solve.plan.repeatable()
            ? TURN_WORK
            : TURN_SHARE_OF_TIME * Math.min(10, solve.budget.plannedSeconds());
    return Math.max(shortest, TURN_SHARE_OF_EFFORT * strategysEffort());
  }

  private static String reasonFor(Throwable thrown) {
    return thrown instanceof CheckFailure
        ? String.valueOf(thrown.getMessage())
        : "it threw " + thrown;
  }

  private void dismiss(Operator<?> operator, String reason) {
    host.tallies.of(operator).dismissed = true;
    guests.stream().filter(guest -> guest.operator.equals(operator)).forEach(Guest::discardState);
    if (solve.dismissed.add(operator)) {
      solve.remarks.warn(
          "Dismissed the %s, and went on without it: %s. To leave it out, add --neighborhoods -%s."
              .formatted(solve.describe(operator), reason, operator.id()));
    }
  }

  boolean isDismissed(Operator<?> operator) {
    return host.tallies.of(operator).dismissed;
  }

  private static boolean needsPartner(Operator<?> operator) {
    return operator instanceof Destroy || operator instanceof Repair;
  }

  /** The repairs for a destroy, or the reverse: the hosts' and its own jar's, or else any. */
  List<Operator<?>> partnersOf(Operator<?> operator) {
    FittingOperators operators = main.operators();
    List<Operator<?>> all =
        new ArrayList<>(
            operator instanceof Destroy
                ? operators.fitting(Repair.class)
                : operators.fitting(Destroy.class));
    all.removeIf(each -> operators.isLeftOut(each) || isDismissed(each));
    List<Operator<?>> close =
        all.stream()
            .filter(
                each -> !operators.isForeign(each) || FittingOperators.shareAJar(each, operator))
            .toList();
    return close.isEmpty() ? all : close;
  }

  /** Makes a guest's state, and binds the guest to it. */
  GuestStep<X> equip(Guest<X> guest) {
    GuestScope<X> guestScope = new GuestScope<>(guest.worker, space.newState(), guest.operator);
    return GuestStep.of(guestScope, search.movedTo(guestScope), this);
  }

  /** Notes that the strategy has been shown the thread's best. */
  void heed() {
    heeded = true;
  }

  /** Loads the latest find into the strategy's state, if it is still the thread's best. */
  boolean loadFind() {
    Scored<X> find = unloaded;
    if (find == null) {
      return false;
    }
    unloaded = null;
    heeded = true;
    if (main.best.beats(find) || !find.beats(main.state)) {
      return false;
    }
    main.state.load(find.solution());
    return true;
  }
}
