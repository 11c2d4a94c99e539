package com.example.records;

import dev.kinbo.api.Parameter;
import dev.kinbo.api.search.Perturbation;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.api.state.State;

/**
 * Record-to-record travel (Dueck, 1993) between local optima: go on from any that is not much worse
 * than the record. The margin shrinks to nothing as the budget runs out.
 */
public final class RecordToRecord extends Strategy {
  private static final Parameter<Double> MARGIN =
      Parameter.real(
          "margin", 0.002, 0, 1, "How far above the record it may go at first, as a share");

  public RecordToRecord() {
    super("records", "Travels among local optima near the record", State.class, MARGIN);
  }

  @Override
  public Runnable bind(Search<?> search) {
    State<?> state = search.state();
    double margin = search.settings().get(MARGIN);
    Runnable kick = search.bind(Perturbation.class, "");
    Runnable descent = search.bind(Strategy.class, "descent");
    return () -> {
      descent.run();
      long record = state.cost();
      while (search.next()) {
        state.mark();
        kick.run();
        descent.run();
        record = Math.min(record, state.cost());
        if (state.cost() - record <= Math.abs(margin * record) * (1 - search.progress())) {
          state.commit();
        } else {
          state.rollback();
          state.changes().clear(); // Back at a local optimum, where nothing needs another look.
        }
      }
    };
  }
}
