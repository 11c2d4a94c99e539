package com.example.gap;

import dev.kinbo.api.search.Moves;
import dev.kinbo.api.search.Neighborhood;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.SimpleMoves;

/** Gives a job, the anchor, to another agent. */
public final class Shift extends Neighborhood {
  public Shift() {
    super("shift", "Gives a job to another agent", Assignment.class);
  }

  @Override
  public Moves bind(Search<?> search) {
    if (search.state() instanceof TrackedAssignment tracked) {
      return new QuickShifts(tracked);
    }
    return new Shifts(search.state(Assignment.class));
  }

  /** The easy way in: say how a move changes the state, and Kinbo evaluates it by trying it. */
  private static class Shifts extends SimpleMoves {
    private final Assignment state;

    Shifts(Assignment state) {
      super(state);
      this.state = state;
    }

    @Override
    public int anchors() {
      return state.gap.jobs();
    }

    @Override
    protected int movesAt(int job) {
      return state.gap.agents().size() - 1;
    }

    @Override
    public void apply(int job, long move) {
      state.assign(job, state.otherAgent(job, (int) move));
    }
  }

  /** The second step: the same moves, with a delta. */
  private static final class QuickShifts extends Shifts {
    private final TrackedAssignment tracked;

    QuickShifts(TrackedAssignment tracked) {
      super(tracked);
      this.tracked = tracked;
    }

    @Override
    protected long delta(int job, int move) {
      return tracked.shiftDelta(job, tracked.otherAgent(job, move));
    }
  }
}
