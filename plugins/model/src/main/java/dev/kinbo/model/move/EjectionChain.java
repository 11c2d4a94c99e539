package dev.kinbo.model.move;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.api.search.MoveSink;
import dev.kinbo.api.search.Moves;
import dev.kinbo.api.search.Neighborhood;
import dev.kinbo.api.search.Search;
import dev.kinbo.model.GroupState;
import dev.kinbo.model.store.Frame;
import java.util.random.RandomGenerator;

/**
 * Moves an item into a group, from which another makes way and moves on, and perhaps a third
 * (Yagiura, Ibaraki and Glover, 2004). There are too many chains to scan, so each link ejects the
 * item whose leaving lowers the cost most, and every end of that chain is offered.
 */
public final class EjectionChain extends Neighborhood {
  public EjectionChain() {
    super(
        "ejection-chain", "Moves an item to a group from which another moves on", GroupState.class);
  }

  @Override
  public Moves bind(Search<?> search) {
    return new Chains(search);
  }

  /** A move holds the second item, the third and the last group, each plus 1. */
  private static final class Chains extends Proposals {
    private final Search<?> search;
    private final GroupState state;
    private final Partners partners;
    private final Places places;

    Chains(Search<?> search) {
      super(search);
      this.search = search;
      state = search.state(GroupState.class);
      partners = new Partners(state);
      places = new Places(state, NEAR_ITEMS);
    }

    private static long move(int second, int third, int end) {
      return Frame.pack(second + 1, third + 1, end + 1);
    }

    @Override
    boolean propose(int item, long move) {
      int second = Frame.first(move) - 1;
      return state.partOf(item) != NONE
          && state.partOf(second) != NONE
          && state.proposeChain(item, second, Frame.second(move) - 1, Frame.third(move) - 1);
    }

    @Override
    void offerAll(int item, MoveSink sink) {
      int second = state.partOf(item) == NONE ? NONE : bestToEject(item, NONE);
      if (second == NONE || offerEnds(item, second, NONE, sink)) {
        return;
      }
      int third = bestToEject(item, second);
      if (third != NONE) {
        offerEnds(item, second, third, sink);
      }
    }

    private int bestToEject(int first, int second) {
      int best = NONE;
      long bestDelta = Long.MAX_VALUE;
      for (int index = 0; index < partners.count(); index++) {
        int other = partners.get(second == NONE ? first : second, index);
        if (state.partOf(other) != NONE
            && (second == NONE
                ? state.proposeChain(first, other, NONE, NONE)
                : state.proposeChain(first, second, other, NONE))) {
          long delta = state.delta(bestDelta);
          if (delta < bestDelta) {
            best = other;
            bestDelta = delta;
          }
        }
      }
      search.addWork(partners.count());
      return best;
    }

    /** Says whether the sink has had enough. */
    private boolean offerEnds(int item, int second, int third, MoveSink sink) {
      for (int index = 0, count = places.collect(third == NONE ? second : third);
          index < count;
          index++) {
        long move = move(second, third, Places.part(places.get(index)));
        if (propose(item, move) && state.offer(move, sink)) {
          return true;
        }
      }
      return false;
    }

    @Override
    long randomMove(int item, RandomGenerator random) {
      int second = partners.draw(item, random);
      long place = places.draw(second, random);
      return place < 0 ? place : move(second, NONE, Places.part(place));
    }
  }
}
