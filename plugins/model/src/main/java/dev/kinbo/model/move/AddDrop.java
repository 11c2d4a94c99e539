package dev.kinbo.model.move;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.api.search.MoveSink;
import dev.kinbo.api.search.Moves;
import dev.kinbo.api.search.Neighborhood;
import dev.kinbo.api.search.Search;
import dev.kinbo.model.ModelState;
import java.util.random.RandomGenerator;

/** Leaves an optional item out, or puts one that is left out in one of its places. */
public final class AddDrop extends Neighborhood {
  public AddDrop() {
    super("add-drop", "Puts in or leaves out an optional item", ModelState.class);
  }

  @Override
  public Moves bind(Search<?> search) {
    ModelState state = search.state(ModelState.class);
    CandidatePlaces places = new CandidatePlaces(state, Proposals.NEAR_ITEMS);
    return new Proposals(search) {
      @Override
      protected boolean propose(int item, long place) {
        return state.isOptional(item)
            && (state.partOf(item) == NONE
                ? places.proposeInsertion(item, place)
                : state.proposeRemoval(item));
      }

      @Override
      protected void offerAll(int item, MoveSink sink) {
        boolean leftOut = state.partOf(item) == NONE;
        for (int index = 0, count = leftOut ? places.collect(item) : 1; index < count; index++) {
          long place = leftOut ? places.get(index) : 0;
          if (propose(item, place) && state.offer(place, sink)) {
            return;
          }
        }
      }

      @Override
      protected long randomMove(int item, RandomGenerator random) {
        return state.partOf(item) == NONE ? places.draw(item, random) : 0;
      }
    };
  }
}
