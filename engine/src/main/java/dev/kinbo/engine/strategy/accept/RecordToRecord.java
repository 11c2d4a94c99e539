package dev.kinbo.engine.strategy.accept;

import dev.kinbo.api.Parameter;
import dev.kinbo.api.search.Acceptance;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.state.State;

/** Accepts a cost within a shrinking margin of the lowest so far (Dueck, 1993). */
public final class RecordToRecord extends Acceptance {
  private static final Parameter<Double> DEVIATION =
      Parameter.real(
          "deviation",
          2,
          0,
          1e6,
          "The margin at first, in typical rises of a worse step; it falls to 0");

  public RecordToRecord() {
    super(
        "record-to-record",
        "Accepts what is close to the lowest cost so far",
        State.class,
        DEVIATION);
  }

  @Override
  public Rule bind(Search<?> search) {
    double deviation = search.settings().get(DEVIATION);
    TypicalRise typical = new TypicalRise();
    return new Rule() {
      private long aboveRecord;

      @Override
      public long greatestRise() {
        double margin = deviation * typical.value() * (1 - search.progress());
        return Math.max(0, (long) margin - aboveRecord);
      }

      @Override
      public void record(long rise, boolean accepted) {
        typical.record(rise);
        aboveRecord = accepted ? Math.max(0, aboveRecord + rise) : aboveRecord;
      }
    };
  }
}
