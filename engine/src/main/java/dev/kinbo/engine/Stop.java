package dev.kinbo.engine;

import java.util.Locale;

/** Why a solve ended. */
public enum Stop {
  TIME("the time limit was reached"),
  ITERATIONS("the iteration limit was reached"),
  TARGET("the target was reached"),
  OPTIMAL("the solution is proven optimal"),
  INFEASIBLE("it is proven that no feasible solution exists"),
  FINISHED("the strategy found nothing more to improve"),
  INTERRUPTED("it was interrupted"),
  FAULT("an extension failed"),
  STALLED("the search had stopped improving");

  private final String explanation;

  Stop(String explanation) {
    this.explanation = explanation;
  }

  /** The name used in JSON. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String explanation() {
    return explanation;
  }
}
