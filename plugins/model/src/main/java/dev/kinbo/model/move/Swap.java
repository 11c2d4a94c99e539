package dev.kinbo.model.move;

import dev.kinbo.api.search.MoveSink;
import dev.kinbo.api.search.Moves;
import dev.kinbo.api.search.Neighborhood;
import dev.kinbo.api.search.Search;
import dev.kinbo.model.ModelState;
import java.util.random.RandomGenerator;

/** Exchanges two items. The move is the second of them. */
public final class Swap extends Neighborhood {
  public Swap() {
    super("swap", "Exchanges two items", ModelState.class);
  }

  @Override
  public Moves bind(Search<?> search) {
    ModelState state = search.state(ModelState.class);
    Partners partners = new Partners(state);
    int[] others = partners.found;
    long[] bounds = new long[others.length];
    return new Proposals(search) {
      @Override
      protected boolean propose(int item, long other) {
        return state.proposeSwap(item, (int) other);
      }

      @Override
      protected void offerAll(int item, MoveSink sink) {
        int count = partners.collect(item, true);
        state.estimates().boundSwaps(item, others, count, bounds);
        for (int index = 0; index < count; index++) {
          int other = others[index];
          boolean enough =
              bounds[index] >= sink.cutoff()
                  ? sink.offer(other, Long.MAX_VALUE)
                  : state.proposeSwap(item, other) && state.offer(other, sink);
          if (enough) {
            return;
          }
        }
      }

      @Override
      protected long randomMove(int item, RandomGenerator random) {
        return partners.draw(item, random);
      }
    };
  }
}
