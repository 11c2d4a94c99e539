package dev.kinbo.model.sequences.start;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.api.search.Search;
import dev.kinbo.model.ModelState;
import dev.kinbo.model.SequenceState;
import dev.kinbo.model.near.NearPath;
import dev.kinbo.model.store.SortKeys;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Starts with each item in a list of its own, and joins lists end to end where two near items save
 * most by it (Clarke and Wright, 1964).
 */
public final class Savings {
  private final Search<?> search;
  private final SequenceState lists;

  public Savings(Search<?> search) {
    this.search = search;
    lists = search.state(SequenceState.class);
  }

  /** Whether every item can have a list of its own, and has near items to be joined with. */
  public static boolean suits(ModelState state) {
    return state instanceof SequenceState
        && state.interchangeable()
        && state.parts() >= state.items()
        && state.nearCount() > 0;
  }

  /** Builds the solution from a state with every item left out. */
  public void build() {
    IntStream.range(0, lists.items())
        .filter(item -> lists.pinOf(item) != NONE)
        .forEach(item -> insert(item, lists.pinOf(item)));
    IntStream.range(0, lists.items())
        .filter(item -> lists.pinOf(item) == NONE)
        .forEach(item -> insert(item, lists.emptyPart(0)));
    // Along a path of near items, most of what a join reads is still in the cache.
    int[] path =
        NearPath.itemsByTurn(NearPath.turns(lists.items(), lists.nearCount(), lists::near));
    long[] joins = new long[lists.items() * lists.nearCount()];
    for (int join = 0; join < joins.length; join++) {
      boolean allowed = !search.stopped() && proposeJoin(join, path);
      joins[join] =
          SortKeys.of(allowed ? (double) lists.delta(Long.MAX_VALUE) : Double.MAX_VALUE, join);
    }
    Arrays.sort(joins);
    for (int index = 0; index < joins.length && !search.stopped(); index++) {
      int join = (int) joins[index];
      if (proposeJoin(join, path) && lists.delta(0) < 0) {
        lists.apply();
      }
    }
    lists.reportWork(search);
  }

  private void insert(int item, int list) {
    if (lists.proposeInsertion(item, list, 0)) {
      lists.apply();
    }
  }

  /** Proposes to move a near item's list, reversed if need be, to an item's end of its own. */
  private boolean proposeJoin(int join, int[] path) {
    int first = path[join / lists.nearCount()];
    int second = lists.near(first, join % lists.nearCount());
    int host = lists.partOf(first);
    int guest = lists.partOf(second);
    if (host == guest || !isAtAnEnd(first) || !isAtAnEnd(second)) {
      return false;
    }
    int length = lists.part(guest).size();
    boolean behind = lists.positionOf(first) == lists.part(host).size() - 1;
    boolean reversed = lists.positionOf(second) != (behind ? 0 : length - 1);
    int gap = behind ? lists.part(host).size() : 0;
    return lists.proposeExchange(guest, 0, length, host, gap, gap, reversed);
  }

  private boolean isAtAnEnd(int item) {
    return lists.positionOf(item) == 0
        || lists.positionOf(item) == lists.part(lists.partOf(item)).size() - 1;
  }
}
