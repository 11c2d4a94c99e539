package dev.kinbo.engine.strategy;

import dev.kinbo.api.Parameter;
import dev.kinbo.api.search.Acceptance;
import dev.kinbo.api.search.PenaltyControl;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.api.state.State;
import java.util.function.BooleanSupplier;

/** What {@code ils} and {@code vns} share: kick, descend, and keep or go back. */
final class KickAndDescend {
  static final Parameter<String> ACCEPT = Parameter.text("accept", "better", "The acceptance rule");

  private final Search<?> search;
  private final State<?> state;
  private final Runnable kick;
  private final Runnable descent;
  private final PenaltyControl penalties;

  KickAndDescend(Search<?> search, Runnable kick) {
    this.search = search;
    this.kick = kick;
    state = search.state();
    descent = search.bind(Strategy.class, "descent");
    penalties = Descent.penaltyControl(search);
    newRule(); // An unknown id is refused before the search starts.
  }

  private Acceptance.Rule newRule() {
    return search.bind(Acceptance.class, search.settings().get(ACCEPT));
  }

  /**
   * Takes steps until the budget ends. After one in vain, the next has one more kick, going round
   * from 1 to {@code widest}.
   *
   * @param takeOther may move the state to a solution from elsewhere, and says whether it did
   */
  void run(int widest, BooleanSupplier takeOther) {
    Acceptance.Rule rule = newRule();
    descent.run();
    for (int kicks = 1; search.next(); ) {
      if (takeOther.getAsBoolean()) {
        descent.run();
      }
      kicks = step(kicks, rule) ? 1 : kicks % widest + 1;
    }
  }

  /** Takes a step with so many kicks, and says whether it lowered the cost. */
  private boolean step(int kicks, Acceptance.Rule rule) {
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
