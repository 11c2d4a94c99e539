package dev.kinbo.engine.run;

import dev.kinbo.api.problem.Objective;
import dev.kinbo.api.problem.SearchSpace;
import dev.kinbo.api.problem.Verdict;
import dev.kinbo.api.search.Scored;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** The best solution and bound of a whole solve. Nothing gets in unchecked. Thread-safe. */
public final class Incumbent<X> {
  /** The {@code goalIteration} of a solution that does not end a repeatable solve. */
  static final long NOT_A_GOAL = Long.MAX_VALUE;

  /** More draw a finer curve, and make every progress report larger. */
  private static final int MOST_MILESTONES = 1024;

  /** A checked solution. Of equal ones the lowest thread's is kept, whichever came first. */
  public record Checked<X>(
      Scored<X> scored,
      Verdict verdict,
      long tieBreak,
      boolean standIn,
      long goalIteration,
      int worker) {}

  /** A moment at which the best feasible objective, with its true sign, improved. */
  public record Improvement(double seconds, long objective) {}

  private final Comparator<Checked<X>> ranking =
      Comparator.<Checked<X>>comparingLong(Checked::goalIteration)
          .thenComparingLong(entry -> entry.scored().violation())
          .thenComparing(Checked::standIn)
          .thenComparing(Checked::scored)
          .thenComparingLong(entry -> -entry.tieBreak())
          .thenComparingInt(Checked::worker);

  private final ProblemInstance<?, X> task;
  private final Objective objective;
  private final Clock clock;
  private final AtomicLong bound = new AtomicLong(SearchSpace.NO_BOUND);
  private final List<Improvement> history = new ArrayList<>();
  private volatile @Nullable Checked<X> best;
  private volatile boolean awaitsPatience;

  Incumbent(ProblemInstance<?, X> task, Clock clock) {
    this.task = task;
    this.objective = task.objective();
    this.clock = clock;
  }

  /** Takes a solution that no state has scored. If infeasible, it ranks below all that one has. */
  public void offerFromOutside(X solution) {
    Verdict verdict = task.check(solution);
    long violation = verdict.feasible() ? 0 : Long.MAX_VALUE;
    Scored<X> scored = new Scored<>(solution, violation, objective.signed(verdict.objective()));
    admit(new Checked<>(scored, verdict, 0, false, NOT_A_GOAL, -1));
  }

  void offer(Scored<X> scored, long tieBreak, boolean standIn, long goalIteration, int worker) {
    Verdict verdict = check(scored);
    Scored<X> judged =
        verdict.feasible()
            ? new Scored<>(scored.solution(), 0, objective.signed(verdict.objective()))
            : scored;
    admit(new Checked<>(judged, verdict, tieBreak, standIn, goalIteration, worker));
  }

  /** Checks a solution from scratch against what its state claims for it. */
  Verdict check(Scored<X> scored) {
    Verdict verdict = task.check(scored.solution());
    if (scored.violation() == 0 && !verdict.feasible()) {
      throw new CheckFailure(
          "a solution held to be feasible fails the check: " + verdict.violations().get(0));
    }
    if (scored.violation() == 0 && objective.signed(verdict.objective()) != scored.objective()) {
      throw new CheckFailure(
          "the state gives a solution the objective %s, but the check gives %s"
              .formatted(
                  objective.toDecimal(objective.signed(scored.objective())),
                  objective.toDecimal(verdict.objective())));
    }
    return verdict;
  }

  private synchronized void admit(Checked<X> entry) {
    Checked<X> former = best;
    if (former != null && ranking.compare(entry, former) >= 0) {
      return;
    }
    best = entry;
    if (former != null && former.standIn()) {
      history.clear();
    }
    boolean better =
        former == null || former.standIn() || entry.scored().compareTo(former.scored()) < 0;
    if (better && entry.verdict().feasible()) {
      if (history.size() == MOST_MILESTONES) {
        thinHistory();
      }
      history.add(new Improvement(clock.seconds(), entry.verdict().objective()));
    }
  }

  /** Keeps the last of each run of milestones that lie within about 3% of each other in time. */
  private void thinHistory() {
    double later = Double.POSITIVE_INFINITY;
    for (int i = history.size() - 1; i > 0; i--) {
      if (history.get(i).seconds() > 0.97 * later) {
        history.remove(i);
      } else {
        later = history.get(i).seconds();
      }
    }
  }

  public @Nullable Checked<X> best() {
    return best;
  }

  public synchronized List<Improvement> history() {
    return List.copyOf(history);
  }

  /** Whether a solution at the bound is yet to be improved in its tie-break. */
  public boolean awaitsPatience() {
    return awaitsPatience;
  }

  void awaitPatience(boolean awaits) {
    awaitsPatience = awaits;
  }

  public long bound() {
    return bound.get();
  }

  void raiseBound(long proven) {
    bound.accumulateAndGet(proven, Math::max);
  }
}
