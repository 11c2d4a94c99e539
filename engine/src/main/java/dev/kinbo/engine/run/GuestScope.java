package dev.kinbo.engine.run;

import dev.kinbo.api.search.Moves;
import dev.kinbo.api.search.Neighborhood;
import dev.kinbo.api.search.Operator;
import dev.kinbo.api.search.Scored;
import dev.kinbo.api.state.Penalized;
import dev.kinbo.api.state.State;

/** A guest's own state, where nothing that it does can harm the strategy's. */
final class GuestScope<X> extends Scope<X> {
  final Operator<?> guest;

  /** Who is to blame if the step fails now: the guest, or its partner. */
  Operator<?> running;

  /** Whether the guest has improved the best solution in this turn, and by how much objective. */
  boolean won;

  double gain;

  private boolean crediting;

  GuestScope(GuestWorker<X> worker, State<X> state, Operator<?> guest) {
    super(worker, state, worker.solve);
    this.guest = guest;
    running = guest;
  }

  void beginTurn(Scored<X> threadsBest) {
    best.adopt(threadsBest);
    won = false;
    gain = 0;
  }

  /** Moves to a solution, with the weights that the strategy has found to work. */
  void load(X solution, State<X> strategysState) {
    if (state instanceof Penalized own && strategysState instanceof Penalized tuned) {
      int constraints = Math.min(own.constraints(), tuned.constraints());
      for (int constraint = 0; constraint < constraints; constraint++) {
        if (own.weight(constraint) != tuned.weight(constraint)) {
          own.setWeight(constraint, tuned.weight(constraint));
        }
      }
    }
    state.load(solution);
  }

  /** Says whether what is found from now on is the guest's doing, and not the hosts' alone. */
  void credit(boolean guests) {
    crediting = guests;
  }

  @Override
  void keep() {
    if (best.keep() && crediting) {
      won = true;
      gain += best.lastGain();
    }
  }

  @Override
  Moves watch(Neighborhood neighborhood, Moves moves) {
    return neighborhood.equals(guest) ? new GuestMoves(moves) : moves;
  }

  /** Ends a scan that outlasts the turn, and credits the guest from its first move on. */
  private final class GuestMoves extends ForwardingMoves {
    private int offers;

    GuestMoves(Moves moves) {
      super(moves);
    }

    @Override
    void begin() {
      offers = 0;
    }

    /**
     * The clock is read after 1, 2, 4... offers: soon for slow moves, and seldom for quick ones.
     */
    @Override
    public boolean offer(long move, long delta) {
      return sink().offer(move, delta) || (Integer.bitCount(++offers) == 1 && worker.stopped());
    }

    @Override
    public void apply(int anchor, long move) {
      crediting = true;
      super.apply(anchor, move);
    }
  }
}
