package dev.kinbo.engine.strategy;

import dev.kinbo.api.Parameter;
import dev.kinbo.api.search.Acceptance;
import dev.kinbo.api.search.PenaltyControl;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.state.State;

/**
 * One run of the step that {@code ils} and {@code vns} share: kick, descend, and keep or go back.
 */
final class KickAndDescend {
  static final Parameter<String> ACCEPT = Parameter.text("accept", "better", "The acceptance rule");

  private final Search<?> search;
  private final State<?> state;
  private final Runnable kick;
  private final Runnable descent;
  private final Acceptance.Rule rule;
  private final PenaltyControl penalties;

  KickAndDescend(Search<?> search, Runnable kick, Runnable descent, PenaltyControl penalties) {
    this.search = search;
    this.kick = kick;
    this.descent = descent;
    this.penalties = penalties;
    state = search.state();
    rule = rule(search);
  }

  /** A fresh rule. Asking for one while binding refuses an unknown id before the search starts. */
  static Acceptance.Rule rule(Search<?> search) {
    return search.bind(Acceptance.class, search.settings().get(ACCEPT));
  }

  /** Takes a step with so many kicks, and says whether it lowered the cost. */
  boolean step(int kicks) {
    long before = state.cost();
    state.mark();
    for (int done = 0; done < kicks && !search.stopped(); done++) {
      kick.run();
    }
    descent.run();
    long rise = state.cost() - before;
    boolean accepted = rise <= rule.greatestRise();
    rule.record(rise, accepted);
    if (accepted) {
      state.commit();
    } else {
      state.rollback();
      state.changes().clear();
    }
    if (penalties.step()) {
      descent.run();
    }
    return rise < 0;
  }
}
