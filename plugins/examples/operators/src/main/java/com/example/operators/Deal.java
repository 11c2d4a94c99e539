package com.example.operators;

import dev.kinbo.api.search.Construction;
import dev.kinbo.api.search.Search;
import dev.kinbo.model.GroupState;

/** A start: deals the items to the groups in turn, like cards. */
public final class Deal extends Construction {
  public Deal() {
    super("deal", "Deals the items to the groups in turn", GroupState.class);
  }

  @Override
  public Runnable bind(Search<?> search) {
    GroupState state = search.state(GroupState.class);
    return () -> {
      for (int item = 0; item < state.items(); item++) {
        if (state.proposeShift(item, item % state.parts())) {
          state.apply();
        }
      }
    };
  }
}
