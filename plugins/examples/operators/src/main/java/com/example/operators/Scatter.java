package com.example.operators;

import dev.kinbo.api.search.Perturbation;
import dev.kinbo.api.search.Search;
import dev.kinbo.model.GroupState;
import java.util.random.RandomGenerator;

/** A kick: sends three random items to random groups. */
public final class Scatter extends Perturbation {
  public Scatter() {
    super("scatter", "Sends three random items to random groups", GroupState.class);
  }

  @Override
  public Runnable bind(Search<?> search) {
    GroupState state = search.state(GroupState.class);
    RandomGenerator random = search.random();
    return () -> {
      for (int sent = 0; sent < 3; sent++) {
        if (state.proposeShift(random.nextInt(state.items()), random.nextInt(state.parts()))) {
          state.apply();
        }
      }
    };
  }
}
