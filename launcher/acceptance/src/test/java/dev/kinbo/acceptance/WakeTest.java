package dev.kinbo.acceptance;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.example.addons.AddTwo;
import dev.kinbo.api.search.MoveSink;
import dev.kinbo.api.search.Moves;
import dev.kinbo.api.search.Neighborhood;
import dev.kinbo.api.search.Search;
import dev.kinbo.setpartition.SetInstance;
import dev.kinbo.setpartition.SetState;
import dev.kinbo.setpartition.problem.SetProblem;
import dev.kinbo.testkit.PluginContract;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Test;

/** The test kit tells a wrong wake from a sound one. */
class WakeTest {
  @Disabled("Its tests are called one by one")
  static final class Sets extends PluginContract<SetInstance> {
    Sets(Neighborhood neighborhood) {
      super(new SetProblem(), neighborhood);
    }

    @Override
    protected SetInstance instance(RandomGenerator random) {
      return generated(30, random);
    }
  }

  private static final class Flip extends Neighborhood {
    private final BiConsumer<Integer, IntConsumer> wake;

    Flip(BiConsumer<Integer, IntConsumer> wake) {
      super("flip", "Flips a column", SetState.class);
      this.wake = wake;
    }

    @Override
    public Moves bind(Search<?> search) {
      SetState state = search.state(SetState.class);
      return new Moves() {
        @Override
        public int anchors() {
          return state.matrix().columns();
        }

        @Override
        public void scan(int column, MoveSink sink) {
          sink.offer(0, state.flipDelta(column));
        }

        @Override
        public void apply(int column, long move) {
          state.flip(column);
        }

        @Override
        public void wake(int row, IntConsumer anchors) {
          wake.accept(row, anchors);
        }
      };
    }
  }

  @Test
  void theBuildingBlocksKeepTheContract() {
    Sets contract = new Sets(new AddTwo());
    assertThatCode(contract::wakeFollowsChanges).doesNotThrowAnyException();
    assertThatCode(contract::deltasMatchRecomputation).doesNotThrowAnyException();
  }

  @Test
  void catchesRowsTakenForColumns() {
    assertThatThrownBy(
            new Sets(new Flip((row, anchors) -> anchors.accept(row)))::wakeFollowsChanges)
        .hasMessageContainingAll("'flip'", "nothing to do with what changed", "Moves.wake");
  }

  @Test
  void catchesAWakeOfNothing() {
    assertThatThrownBy(new Sets(new Flip((row, anchors) -> {}))::wakeFollowsChanges)
        .hasMessageContaining("nothing to do with what changed");
  }

  @Test
  void catchesAnAnchorOutOfRange() {
    assertThatThrownBy(new Sets(new Flip((row, anchors) -> anchors.accept(-1)))::wakeFollowsChanges)
        .hasMessageContaining("wakes anchor -1");
  }
}
