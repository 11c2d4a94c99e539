package com.example.operators;

import dev.kinbo.api.search.Repair;
import dev.kinbo.api.search.Search;
import dev.kinbo.model.GroupState;
import dev.kinbo.model.form.Items;

/** A repair: puts each item that is left out into the group where it costs least. */
public final class Reseat extends Repair {
  public Reseat() {
    super("reseat", "Puts each item into its cheapest group", GroupState.class);
  }

  @Override
  public Tool bind(Search<?> search) {
    GroupState state = search.state(GroupState.class);
    return cutoff -> {
      for (int item = 0; item < state.items(); item++) {
        if (state.partOf(item) == Items.NONE
            && state.proposeShift(item, cheapestGroup(state, item))) {
          state.apply();
        }
      }
      return true;
    };
  }

  /** An optional item stays out, in the group {@link Items#NONE}, unless it gains by going in. */
  private static int cheapestGroup(GroupState state, int item) {
    int cheapest = Items.NONE;
    long least = state.isOptional(item) ? 0 : Long.MAX_VALUE;
    for (int group = 0; group < state.parts(); group++) {
      long delta = state.proposeShift(item, group) ? state.delta(least) : Long.MAX_VALUE;
      if (delta < least) {
        least = delta;
        cheapest = group;
      }
    }
    return cheapest;
  }
}
