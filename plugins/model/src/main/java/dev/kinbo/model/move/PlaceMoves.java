package dev.kinbo.model.move;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.api.search.MoveSink;
import dev.kinbo.api.search.Search;
import dev.kinbo.model.ModelState;
import dev.kinbo.model.store.Packed;
import java.util.random.RandomGenerator;

/** Moves that bring an item to one of its places, in each of a few ways. */
public abstract class PlaceMoves extends Proposals {
  private final ModelState state;
  private final CandidatePlaces places;
  private final int variants;

  protected PlaceMoves(Search<?> search, int variants) {
    super(search);
    this.variants = variants;
    state = search.state(ModelState.class);
    places = new CandidatePlaces(state, NEAR_ITEMS);
  }

  /** Proposes one way of bringing an item that is in a part to a gap of that part or another. */
  protected abstract boolean propose(int item, int part, int gap, int variant);

  @Override
  protected final boolean propose(int item, long move) {
    return state.partOf(item) != NONE
        && propose(
            item, CandidatePlaces.part(move), CandidatePlaces.position(move), Packed.first(move));
  }

  @Override
  protected final void offerAll(int item, MoveSink sink) {
    int count = state.partOf(item) == NONE ? 0 : places.collect(item);
    for (int variant = 0; variant < variants; variant++) {
      for (int index = 0; index < count; index++) {
        long move = places.get(index) | Packed.of(variant, 0, 0);
        if (propose(item, move) && state.offer(move, sink)) {
          return;
        }
      }
    }
  }

  @Override
  protected final long randomMove(int item, RandomGenerator random) {
    return places.draw(item, random) | Packed.of(variants > 1 ? random.nextInt(variants) : 0, 0, 0);
  }
}
