package com.example.operators;

import dev.kinbo.api.search.Destroy;
import dev.kinbo.api.search.Search;
import dev.kinbo.model.GroupState;
import java.util.function.DoubleConsumer;

/** A destroy: takes random items out of their groups. */
public final class Evict extends Destroy {
  public Evict() {
    super("evict", "Takes random items out of their groups", GroupState.class);
  }

  @Override
  public DoubleConsumer bind(Search<?> search) {
    GroupState state = search.state(GroupState.class);
    return share -> {
      for (int tried = 0; tried < 2 + share * state.items(); tried++) {
        if (state.proposeRemoval(search.random().nextInt(state.items()))) {
          state.apply();
        }
      }
    };
  }
}
