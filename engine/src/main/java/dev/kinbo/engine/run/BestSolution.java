package dev.kinbo.engine.run;

import com.google.common.base.Suppliers;
import dev.kinbo.api.search.Scored;
import dev.kinbo.api.state.State;
import java.util.function.Supplier;

/** The best solution that one state has held. It is copied only when someone asks for it. */
final class BestSolution<X> {
  private final State<X> state;
  private long violation;
  private long objective;
  private long tieBreak;
  private Supplier<X> solution;
  private long feasibleMet;
  private boolean standIn;
  private double lastGain;

  BestSolution(State<X> state) {
    this.state = state;
    violation = state.violation();
    objective = state.objective();
    tieBreak = state.tieBreak();
    solution = Suppliers.memoize(state.keep()::get);
  }

  /** Lets the solution kept so far give way to the next that is as feasible, better or not. */
  void makeStandIn() {
    standIn = true;
  }

  boolean holdsStandIn() {
    return standIn;
  }

  /** Keeps the state's solution if it is the best yet, and says whether it was. */
  boolean keep() {
    long current = state.violation();
    if (current == 0) {
      feasibleMet++;
    }
    boolean replacesStandIn = standIn && current == violation;
    int order = Scored.compare(current, state.objective(), violation, objective);
    if (!replacesStandIn && (order > 0 || (order == 0 && state.tieBreak() <= tieBreak))) {
      return false;
    }
    standIn = false;
    lastGain = violation == 0 ? Math.max(0, (double) objective - (double) state.objective()) : 0;
    violation = current;
    objective = state.objective();
    tieBreak = state.tieBreak();
    solution = Suppliers.memoize(state.keep()::get);
    return true;
  }

  /** That of the state when the solution was kept. 0 for one from elsewhere. */
  long tieBreak() {
    return tieBreak;
  }

  /** By how much the solution kept last lowered the objective. 0 if it was the first feasible. */
  double lastGain() {
    return lastGain;
  }

  boolean beats(Scored<X> other) {
    return Scored.compare(violation, objective, other.violation(), other.objective()) < 0;
  }

  /** As {@link #keep}, after another holder has kept the same state. The two share one copy. */
  void keepAlongside(BestSolution<X> other) {
    if (other.violation == state.violation()
        && other.objective == state.objective()
        && isBeatenBy(other.violation, other.objective)) {
      violation = other.violation;
      objective = other.objective;
      tieBreak = other.tieBreak;
      solution = other.solution;
    }
    keep();
  }

  /** Takes a solution from elsewhere if it is better, and says whether it was. */
  boolean adopt(Scored<X> other) {
    if (isBeatenBy(other.violation(), other.objective())) {
      violation = other.violation();
      objective = other.objective();
      tieBreak = 0;
      solution = other::solution;
      standIn = false;
      return true;
    }
    return false;
  }

  private boolean isBeatenBy(long otherViolation, long otherObjective) {
    return Scored.compare(otherViolation, otherObjective, violation, objective) < 0;
  }

  Scored<X> fetch() {
    return new Scored<>(solution.get(), violation, objective);
  }

  long feasibleObjective() {
    return violation == 0 ? objective : Long.MAX_VALUE;
  }

  void metFeasible() {
    feasibleMet++;
  }

  long feasibleMet() {
    return feasibleMet;
  }
}
