package dev.kinbo.api.search;

import dev.kinbo.api.state.State;

/** A solution with its state's violation and objective. The lesser is the better. Immutable. */
public record Scored<X>(X solution, long violation, long objective)
    implements Comparable<Scored<?>> {

  /** Copies a state's current solution. */
  public static <X> Scored<X> of(State<X> state) {
    return new Scored<>(state.solution(), state.violation(), state.objective());
  }

  /** Whether this is strictly better than a state's current solution. */
  public boolean beats(State<?> state) {
    return compare(violation, objective, state.violation(), state.objective()) < 0;
  }

  @Override
  public int compareTo(Scored<?> other) {
    return compare(violation, objective, other.violation, other.objective);
  }

  /** The order of solutions: by violation, then by objective. Negative if the first is better. */
  public static int compare(
      long violation, long objective, long otherViolation, long otherObjective) {
    return violation != otherViolation
        ? Long.compare(violation, otherViolation)
        : Long.compare(objective, otherObjective);
  }
}
