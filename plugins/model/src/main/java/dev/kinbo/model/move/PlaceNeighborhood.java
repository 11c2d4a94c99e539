package dev.kinbo.model.move;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.api.search.MoveSink;
import dev.kinbo.api.search.Moves;
import dev.kinbo.api.search.Neighborhood;
import dev.kinbo.api.search.Search;
import dev.kinbo.model.ModelState;
import dev.kinbo.model.store.Packed;
import java.util.random.RandomGenerator;

/**
 * Moves that bring an item to one of its places, in each of a few ways.
 *
 * @param <S> the state that the moves need
 */
public abstract class PlaceNeighborhood<S extends ModelState> extends Neighborhood {
  private final Class<S> stateType;

  protected PlaceNeighborhood(String id, String description, Class<S> stateType) {
    super(id, description, stateType);
    this.stateType = stateType;
  }

  /** In how many ways an item can be brought to a place. */
  protected int variants(S state) {
    return 1;
  }

  /** Proposes one way of bringing an item that is in a part to a gap of that part or another. */
  protected abstract boolean bring(S state, int item, int part, int gap, int variant);

  @Override
  public final Moves bind(Search<?> search) {
    S state = search.state(stateType);
    CandidatePlaces places = new CandidatePlaces(state, Proposals.NEAR_ITEMS);
    int variants = variants(state);
    return new Proposals(search) {
      @Override
      protected boolean propose(int item, long move) {
        int part = CandidatePlaces.part(move);
        return state.partOf(item) != NONE
            && bring(state, item, part, CandidatePlaces.position(move), Packed.first(move));
      }

      @Override
      protected void offerAll(int item, MoveSink sink) {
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
      protected long randomMove(int item, RandomGenerator random) {
        long place = places.draw(item, random);
        return place | Packed.of(variants > 1 ? random.nextInt(variants) : 0, 0, 0);
      }
    };
  }
}
