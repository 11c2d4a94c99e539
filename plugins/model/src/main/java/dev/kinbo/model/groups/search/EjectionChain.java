package dev.kinbo.model.groups.search;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.api.search.MoveSink;
import dev.kinbo.api.search.Moves;
import dev.kinbo.api.search.Neighborhood;
import dev.kinbo.api.search.Search;
import dev.kinbo.model.GroupState;
import dev.kinbo.model.move.CandidatePlaces;
import dev.kinbo.model.move.Partners;
import dev.kinbo.model.move.Proposals;
import dev.kinbo.model.store.Packed;
import java.util.random.RandomGenerator;

/**
 * Moves an item into a group, from which a second makes way and moves on, to any group or to the
 * place of a third, which closes the cycle (after Yagiura, Ibaraki and Glover, 2004). There are too
 * many chains to scan, so it follows the few second items that make way most cheaply.
 */
public final class EjectionChain extends Neighborhood {
  /** The second items followed. More find more chains, and make each scan longer. */
  private static final int BREADTH = 4;

  /** The second items tried where the terms cannot estimate all of them quickly. */
  private static final int MOST_PRICED = 32;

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
    private final GroupState state;
    private final Partners partners;
    private final CandidatePlaces places;
    private final int[] others;
    private final Partners thirds;
    private int count;

    /**
     * For each other item: the cost in the first one's group if it went there, and in its own if it
     * made way.
     */
    private final long[] closing;

    private final long[] makingWay;
    private final long[] makingWayForSecond;
    private final long[] unused;

    Chains(Search<?> search) {
      super(search);
      state = search.state(GroupState.class);
      partners = new Partners(state);
      thirds = new Partners(state);
      places = new CandidatePlaces(state, NEAR_ITEMS);
      others = partners.found;
      closing = new long[others.length];
      makingWay = new long[others.length];
      makingWayForSecond = new long[others.length];
      unused = new long[others.length];
    }

    private static long move(int second, int third, int end) {
      return Packed.of(second + 1, third + 1, end + 1);
    }

    @Override
    protected boolean propose(int item, long move) {
      int second = Packed.first(move) - 1;
      return state.partOf(item) != NONE
          && state.partOf(second) != NONE
          && state.proposeChain(item, second, Packed.second(move) - 1, Packed.third(move) - 1);
    }

    @Override
    protected void offerAll(int item, MoveSink sink) {
      if (state.partOf(item) == NONE) {
        return;
      }
      count = partners.collect(item, false);
      boolean estimated = state.estimates().splitSwaps(item, others, count, closing, makingWay);
      for (int index = 0; index < count; index++) {
        if (!estimated) {
          boolean priced =
              index < MOST_PRICED
                  && state.partOf(others[index]) != NONE
                  && state.proposeChain(item, others[index], NONE, NONE);
          makingWay[index] = priced ? state.delta(Long.MAX_VALUE) : Long.MAX_VALUE;
        } else if (state.partOf(others[index]) == state.partOf(item)) {
          makingWay[index] = Long.MAX_VALUE;
        }
      }
      search.addWork(count);
      for (int followed = 0; followed < BREADTH; followed++) {
        int index = takeLeast();
        if (index == NONE
            || offerEnds(item, others[index], sink)
            || (estimated && offerCycle(item, others[index], sink))) {
          return;
        }
      }
    }

    /** The index of the item that makes way most cheaply among those not yet followed. */
    private int takeLeast() {
      int least = NONE;
      long leastCost = Long.MAX_VALUE;
      for (int index = 0; index < count; index++) {
        if (makingWay[index] < leastCost) {
          least = index;
          leastCost = makingWay[index];
        }
      }
      if (least != NONE) {
        makingWay[least] = Long.MAX_VALUE;
      }
      return least;
    }

    /** Like the next method, it says whether the sink has had enough. */
    private boolean offerEnds(int item, int second, MoveSink sink) {
      for (int index = 0, ends = places.collect(second); index < ends; index++) {
        long move = move(second, NONE, CandidatePlaces.part(places.get(index)));
        if (propose(item, move) && state.offer(move, sink)) {
          return true;
        }
      }
      return false;
    }

    private boolean offerCycle(int item, int second, MoveSink sink) {
      int candidates = thirds.collect(second, false);
      state.estimates().splitSwaps(item, thirds.found, candidates, closing, unused);
      state.estimates().splitSwaps(second, thirds.found, candidates, unused, makingWayForSecond);
      search.addWork(candidates);
      int third = NONE;
      long leastCost = Long.MAX_VALUE;
      for (int index = 0; index < candidates; index++) {
        long cost = makingWayForSecond[index] + closing[index];
        int group = state.partOf(thirds.found[index]);
        if (cost < leastCost && group != state.partOf(item) && group != state.partOf(second)) {
          third = thirds.found[index];
          leastCost = cost;
        }
      }
      long move = move(second, third, state.partOf(item));
      return third != NONE && propose(item, move) && state.offer(move, sink);
    }

    @Override
    protected long randomMove(int item, RandomGenerator random) {
      int second = partners.draw(item, random);
      long place = places.draw(second, random);
      return place < 0 ? place : move(second, NONE, CandidatePlaces.part(place));
    }
  }
}
