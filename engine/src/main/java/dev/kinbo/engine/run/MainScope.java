package dev.kinbo.engine.run;

import dev.kinbo.api.search.Scored;
import dev.kinbo.api.state.State;
import java.util.List;

/** A thread's state for the whole instance, whose best solution goes to the solve's incumbent. */
final class MainScope<X> extends Scope<X> {
  /** Copying and checking the best solution may take one part in this many of a thread's time. */
  private static final int PUBLISHING_RATIO = 50;

  private record Offer<X>(Scored<X> best, long bound) {}

  private final SolveContext<X> solve;
  private boolean unpublished = true;
  private long publishAt = System.nanoTime();
  private long quickestPublishing = Long.MAX_VALUE;
  private long goalIteration = Incumbent.NOT_A_GOAL;
  private double gained;
  private long patience;

  MainScope(Worker<X> worker, State<X> state) {
    super(worker, state, worker.solve);
    solve = worker.solve;
  }

  @Override
  void keep() {
    // After the goal, what the strategy does on its way out depends on timing.
    if (goalIteration == Incumbent.NOT_A_GOAL && best.keep()) {
      gained += best.lastGain();
      worker.noteImprovement(best.lastGain());
      unpublished = true;
      stopAtGoal();
    } else if (patience > 0 && !worker.stopped()) {
      stopAtGoal();
    }
    if (unpublished && System.nanoTime() - publishAt >= 0) {
      publish();
    }
  }

  /** By how much the strategy itself has lowered the best objective so far. */
  double gained() {
    return gained;
  }

  @Override
  void admitGuests() {
    if (worker.guests != null) {
      worker.guests.giveDueTurns();
    }
  }

  /** Makes a guest's checked solution the thread's best. */
  void takeFind(Scored<X> find) {
    if (goalIteration == Incumbent.NOT_A_GOAL) {
      unpublished |= adopt(find);
    }
  }

  private boolean adopt(Scored<X> other) {
    boolean better = best.adopt(other);
    if (better) {
      worker.counter.noteImprovement();
    }
    return better;
  }

  @Override
  boolean loadGuestSolution() {
    return worker.guests != null && worker.guests.loadFind();
  }

  /** Hands this thread's best solution to the solve, if it has not had it yet. */
  void publish() {
    if (unpublished) {
      long began = System.nanoTime();
      unpublished = false;
      solve.incumbent.offer(
          best.fetch(), best.tieBreak(), best.holdsStandIn(), goalIteration, worker.index);
      long now = System.nanoTime();
      quickestPublishing = Math.min(quickestPublishing, now - began);
      publishAt = now + PUBLISHING_RATIO * quickestPublishing;
    }
  }

  /** Makes the bound a goal only once the best solution has stood for so many iterations. */
  void waitAtBound(long iterations) {
    patience = iterations;
    solve.incumbent.awaitPatience(iterations > 0);
  }

  boolean reachedGoal() {
    long objective = best.feasibleObjective();
    return objective <= solve.plan.target()
        || (objective <= bound() && worker.counter.sinceImprovement() >= patience);
  }

  void stopAtGoal() {
    if (!reachedGoal()) {
      return;
    }
    worker.stop();
    solve.incumbent.awaitPatience(false);
    unpublished = true;
    if (solve.plan.repeatable() && goalIteration == Incumbent.NOT_A_GOAL) {
      // Threads that are behind go on to this iteration, since one may reach the goal sooner.
      goalIteration = worker.counter.iterations();
      solve.budget.endAtIteration(goalIteration);
    }
  }

  @Override
  long bound() {
    return solve.plan.repeatable() ? bound : solve.incumbent.bound();
  }

  @Override
  void raiseBound(long proven) {
    super.raiseBound(proven);
    solve.incumbent.raiseBound(proven);
    stopAtGoal();
  }

  @Override
  void remember(String key, List<X> solutions) {
    solve.memory.remember(worker.index, key, solutions);
  }

  @Override
  List<X> recall(String key) {
    return solve.memory.recall(worker.index, key);
  }

  @Override
  boolean hasPeers() {
    return true;
  }

  @Override
  Scored<X> share() {
    keep();
    if (worker.guests != null) {
      worker.guests.giveDueTurns();
      worker.guests.heed();
    }
    publish();
    if (solve.plan.repeatable()) {
      Offer<X> own = new Offer<>(best.fetch(), bound);
      for (Offer<X> offer :
          worker.stopped() ? List.of(own) : solve.rendezvous.share(worker.index, own)) {
        adopt(offer.best());
        super.raiseBound(offer.bound());
      }
    } else {
      Incumbent.Checked<X> overall = solve.incumbent.best();
      if (overall != null) {
        adopt(overall.scored());
      }
    }
    stopAtGoal();
    return best.fetch();
  }
}
