package dev.kinbo.model.move;

import dev.kinbo.api.search.MoveSink;
import dev.kinbo.api.search.Moves;
import dev.kinbo.api.search.PlaceChanges;
import dev.kinbo.api.search.Search;
import dev.kinbo.model.ModelState;
import dev.kinbo.model.near.NearPath;
import java.util.function.IntConsumer;
import java.util.random.RandomGenerator;

/**
 * Moves that the state prices and makes. The anchors are the items, numbered so that near ones are
 * close, which keeps a sweep in the cache.
 */
public abstract class Proposals implements Moves {
  /** The near items that a move tries. More find more moves, and make each scan longer. */
  protected static final int NEAR_ITEMS = 16;

  protected final Search<?> search;
  private final ModelState state;
  private final int[] anchorOf;
  private final int[] itemAt;

  protected Proposals(Search<?> search) {
    this.search = search;
    state = search.state(ModelState.class);
    anchorOf = NearPath.turns(state.items(), state.nearCount(), state::near);
    itemAt = NearPath.itemsByTurn(anchorOf);
  }

  /** Proposes a move to the state, and says whether it is allowed. */
  protected abstract boolean propose(int item, long move);

  /** Offers an item's moves until the sink has had enough. */
  protected abstract void offerAll(int item, MoveSink sink);

  /** A random move of an item, which need not be allowed, or a negative number for none. */
  protected abstract long randomMove(int item, RandomGenerator random);

  @Override
  public int anchors() {
    return state.items();
  }

  @Override
  public final void scan(int anchor, MoveSink sink) {
    offerAll(itemAt[anchor], sink);
    state.reportWork(search);
  }

  @Override
  public final void draw(int anchor, RandomGenerator random, MoveSink sink) {
    int item = itemAt[anchor];
    long move = randomMove(item, random);
    if (move >= 0 && propose(item, move)) {
      state.offer(move, sink);
      state.reportWork(search);
    }
  }

  @Override
  public final void apply(int anchor, long move) {
    propose(itemAt[anchor], move);
    state.apply();
  }

  @Override
  public final void describe(int anchor, long move, PlaceChanges placeChanges) {
    propose(itemAt[anchor], move);
    state.describe(placeChanges);
  }

  @Override
  public final void wake(int item, IntConsumer anchors) {
    anchors.accept(anchorOf[item]);
  }
}
