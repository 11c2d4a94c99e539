package dev.kinbo.engine.run;

import dev.kinbo.api.search.Moves;
import dev.kinbo.api.state.State;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** For {@code --verify}: tries and undoes every move that a neighborhood offers. */
final class VerifiedMoves extends ForwardingMoves {
  private record Offer(long move, long delta) {}

  private final String name;
  private final Scope<?> scope;
  private final State<?> state;
  private final List<Offer> offers = new ArrayList<>();

  // As they were before the scan.
  private long cost;
  private @Nullable Object solution;

  VerifiedMoves(String name, Moves moves, Scope<?> scope) {
    super(moves);
    this.name = name;
    this.scope = scope;
    this.state = scope.state;
  }

  @Override
  void begin() {
    cost = state.cost();
    if (cost != state.recomputeCost()) {
      throw new CheckFailure(
          "before a scan of %s, the cost is %d, but recomputing gives %d"
              .formatted(name, cost, state.recomputeCost()));
    }
    solution = scope.fingerprint();
    offers.clear();
  }

  @Override
  public boolean offer(long move, long delta) {
    if (delta != Long.MAX_VALUE) {
      offers.add(new Offer(move, delta));
    }
    return sink().offer(move, delta);
  }

  @Override
  void end(int anchor) {
    if (state.cost() != cost || !scope.fingerprint().equals(solution)) {
      throw new CheckFailure("%s, anchor %d: its scan changed the state".formatted(name, anchor));
    }
    for (Offer offer : offers) {
      if (scope.worker.stopped()) {
        return;
      }
      try {
        tryAndUndo(anchor, offer);
      } catch (CheckFailure wrong) {
        throw new CheckFailure(
            "%s, anchor %d, move %d: %s".formatted(name, anchor, offer.move(), wrong.getMessage()));
      }
    }
  }

  private void tryAndUndo(int anchor, Offer offer) {
    state.mark();
    moves.apply(anchor, offer.move());
    long actual = state.recomputeCost() - cost;
    if (actual != offer.delta()) {
      throw new CheckFailure(
          "its delta is %d, but applying it changes the cost by %d"
              .formatted(offer.delta(), actual));
    }
    if (state.cost() != cost + actual) {
      throw new CheckFailure(
          "it leaves the cost at %d, but recomputing gives %d"
              .formatted(state.cost(), cost + actual));
    }
    scope.check();
    state.rollback();
    if (state.cost() != cost || state.recomputeCost() != cost) {
      throw new CheckFailure(
          "rollback leaves the cost at %d (recomputed: %d), not %d"
              .formatted(state.cost(), state.recomputeCost(), cost));
    }
    if (!scope.fingerprint().equals(solution)) {
      throw new CheckFailure("rollback does not restore the solution");
    }
  }
}
