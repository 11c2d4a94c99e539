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
    long other = state.violation();
    return violation < other || (violation == other && objective < state.objective());
  }

  @Override
  public int compareTo(Scored<?> other) {
    return violation != other.violation
        ? Long.compare(violation, other.violation)
        : Long.compare(objective, other.objective);
  }
}
