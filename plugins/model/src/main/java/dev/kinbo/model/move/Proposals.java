package dev.kinbo.model.move;

import dev.kinbo.api.search.MoveSink;
import dev.kinbo.api.search.Moves;
import dev.kinbo.api.search.Placements;
import dev.kinbo.api.search.Search;
import dev.kinbo.model.ModelState;
import java.util.random.RandomGenerator;

/** Moves whose anchors are the items, and which the state prices and makes. */
abstract class Proposals implements Moves {
  /** The near items that a move tries. More find more moves, and make each scan longer. */
  static final int NEAR_ITEMS = 16;

  private final Search<?> search;
  private final ModelState state;

  Proposals(Search<?> search) {
    this.search = search;
    state = search.state(ModelState.class);
  }

  /** Proposes a move to the state, and says whether it is allowed. */
  abstract boolean propose(int item, long move);

  /** Offers an item's moves until the sink has had enough. */
  abstract void offerAll(int item, MoveSink sink);

  /** A random move of an item, which need not be allowed, or a negative number for none. */
  abstract long randomMove(int item, RandomGenerator random);

  @Override
  public int anchors() {
    return state.items();
  }

  @Override
  public final void scan(int item, MoveSink sink) {
    offerAll(item, sink);
    state.reportWork(search);
  }

  @Override
  public final void draw(int item, RandomGenerator random, MoveSink sink) {
    long move = randomMove(item, random);
    if (move >= 0 && propose(item, move)) {
      state.offer(move, sink);
      state.reportWork(search);
    }
  }

  @Override
  public final void apply(int item, long move) {
    propose(item, move);
    state.apply();
  }

  @Override
  public final void describe(int item, long move, Placements placements) {
    propose(item, move);
    state.describe(placements);
  }
}
