package dev.kinbo.engine.run;

import dev.kinbo.api.search.Scored;
import dev.kinbo.api.state.State;
import java.util.List;

/** A thread's state for the whole instance, whose best solution is the solve's business. */
final class MainScope<X> extends Scope<X> {
  /** Copying and checking the best solution may take one part in this many of a thread's time. */
  private static final int PUBLISHING_RATIO = 50;

  private record Offer<X>(Scored<X> best, long bound) {}

  private final Team<X> team;
  private boolean unpublished = true;
  private long publishAt = System.nanoTime();
  private long quickestPublishing = Long.MAX_VALUE;
  private long goalIteration = Incumbent.NOT_A_GOAL;

  MainScope(Worker<X> worker, State<X> state) {
    super(worker, state);
    team = worker.team;
  }

  @Override
  void keep() {
    // After the goal, what the strategy does on its way out depends on timing.
    if (goalIteration == Incumbent.NOT_A_GOAL && keeper.keep()) {
      unpublished = true;
      stopAtGoal();
    }
    if (unpublished && System.nanoTime() - publishAt >= 0) {
      publish();
    }
  }

  /** Hands this thread's best solution to the solve, if it has not had it yet. */
  void publish() {
    if (unpublished) {
      long began = System.nanoTime();
      unpublished = false;
      team.incumbent.offer(keeper.best(), keeper.holdsStandIn(), goalIteration, worker.index);
      long now = System.nanoTime();
      quickestPublishing = Math.min(quickestPublishing, now - began);
      publishAt = now + PUBLISHING_RATIO * quickestPublishing;
    }
  }

  private void stopAtGoal() {
    if (keeper.bestObjective() > Math.max(team.allowance.target(), bound())) {
      return;
    }
    worker.stop();
    unpublished = true;
    if (team.allowance.repeatable() && goalIteration == Incumbent.NOT_A_GOAL) {
      // Threads that are behind go on to this iteration, since one may reach the goal sooner.
      goalIteration = worker.pace.iterations();
      team.allowance.endAtIteration(goalIteration);
    }
  }

  @Override
  long bound() {
    return team.allowance.repeatable() ? bound : team.incumbent.bound();
  }

  @Override
  void raiseBound(long proven) {
    super.raiseBound(proven);
    team.incumbent.raiseBound(proven);
    stopAtGoal();
  }

  @Override
  void check() {
    team.incumbent.check(Scored.of(state));
  }

  @Override
  Object fingerprint() {
    return team.task.toJson(state.solution());
  }

  @Override
  int index() {
    return worker.index;
  }

  @Override
  int peers() {
    return team.allowance.threads();
  }

  @Override
  Scored<X> share() {
    keep();
    publish();
    if (team.allowance.repeatable()) {
      for (Offer<X> offer : gather(new Offer<>(keeper.best(), bound))) {
        keeper.adopt(offer.best());
        super.raiseBound(offer.bound());
      }
    } else {
      Incumbent.Entry<X> best = team.incumbent.best();
      if (best != null) {
        keeper.adopt(best.scored());
      }
    }
    stopAtGoal();
    return keeper.best();
  }

  @Override
  <T> List<T> gather(T value) {
    // A thread on its way out no longer makes the same calls as the others.
    return worker.stopped() ? List.of(value) : team.rendezvous.gather(worker.index, value);
  }
}
