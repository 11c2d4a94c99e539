package dev.kinbo.engine.run;

import dev.kinbo.api.search.MoveSink;
import dev.kinbo.api.search.Moves;
import dev.kinbo.api.state.State;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;

/** For {@code --verify}: tries and undoes every move that a neighborhood offers. */
final class VerifiedMoves extends ForwardingMoves {
  private record Offer(long move, long delta) {}

  private final String name;
  private final Scope<?> scope;
  private final State<?> state;

  VerifiedMoves(String name, Moves moves, Scope<?> scope) {
    super(moves);
    this.name = name;
    this.scope = scope;
    this.state = scope.state;
  }

  @Override
  public void scan(int anchor, MoveSink sink) {
    verify(anchor, sink, recorder -> moves.scan(anchor, recorder));
  }

  @Override
  public void draw(int anchor, RandomGenerator random, MoveSink sink) {
    verify(anchor, sink, recorder -> moves.draw(anchor, random, recorder));
  }

  private void verify(int anchor, MoveSink sink, Consumer<MoveSink> scan) {
    long cost = state.cost();
    if (cost != state.recomputeCost()) {
      throw new CheckFailure(
          "before a scan of %s, the cost is %d, but recomputing gives %d"
              .formatted(name, cost, state.recomputeCost()));
    }
    Object solution = scope.fingerprint();
    Recorder recorder = new Recorder(sink);
    scan.accept(recorder);
    if (state.cost() != cost || !scope.fingerprint().equals(solution)) {
      throw new CheckFailure("%s, anchor %d: its scan changed the state".formatted(name, anchor));
    }
    for (Offer offer : recorder.offers) {
      if (scope.worker.stopped()) {
        return;
      }
      try {
        tryAndUndo(anchor, offer, cost, solution);
      } catch (CheckFailure wrong) {
        throw new CheckFailure(
            "%s, anchor %d, move %d: %s".formatted(name, anchor, offer.move(), wrong.getMessage()));
      }
    }
  }

  private void tryAndUndo(int anchor, Offer offer, long cost, Object solution) {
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

  private static final class Recorder implements MoveSink {
    private final MoveSink sink;
    private final List<Offer> offers = new ArrayList<>();

    Recorder(MoveSink sink) {
      this.sink = sink;
    }

    @Override
    public long cutoff() {
      return sink.cutoff();
    }

    @Override
    public boolean offer(long move, long delta) {
      if (delta != Long.MAX_VALUE) {
        offers.add(new Offer(move, delta));
      }
      return sink.offer(move, delta);
    }

    @Override
    public void noteFeasible(long move, long objective) {
      sink.noteFeasible(move, objective);
    }
  }
}
