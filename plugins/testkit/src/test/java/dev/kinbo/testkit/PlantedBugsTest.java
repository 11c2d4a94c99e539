package dev.kinbo.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.kinbo.testkit.Coins.Bug;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Test;

class PlantedBugsTest {
  private static final String REPEAT = "Repeat it with -Dkinbo.seed=";

  @Disabled("Its tests are called one by one, and most are meant to fail")
  static final class CoinsContract extends PluginContract<long[]> {
    CoinsContract(Coins coins) {
      super(coins, coins.new Flip());
    }

    @Override
    protected long[] instance(RandomGenerator random) {
      return random.longs(24, 1, 1_000_000_000).toArray();
    }
  }

  private static PluginContract<long[]> contract(Bug bug) {
    return new CoinsContract(new Coins(bug));
  }

  /** Expects a failure, then the same one from the seed that it names, and returns its message. */
  private static String caught(Bug bug, Consumer<PluginContract<long[]>> test) {
    String message =
        assertThrows(AssertionError.class, () -> test.accept(contract(bug))).getMessage();
    assertThat(message).contains(REPEAT);
    System.setProperty("kinbo.seed", message.substring(message.indexOf(REPEAT) + REPEAT.length()));
    assertThatThrownBy(() -> test.accept(contract(bug))).hasMessage(message);
    return message;
  }

  @AfterEach
  void forgetSeed() {
    System.clearProperty("kinbo.seed");
  }

  @Test
  void aSoundPluginPasses() {
    PluginContract<long[]> sound = contract(Bug.NONE);
    assertThatCode(sound::deltasMatchRecomputation).doesNotThrowAnyException();
    assertThatCode(sound::rollbackRestores).doesNotThrowAnyException();
    assertThatCode(sound::solutionsSurviveRoundTrip).doesNotThrowAnyException();
    assertThatCode(sound::runsRepeatBySeed).doesNotThrowAnyException();
  }

  @Test
  void catchesADeltaThatIsWrongAtOneAnchor() {
    assertThat(caught(Bug.RARE_WRONG_DELTA, PluginContract::deltasMatchRecomputation))
        .contains("neighborhood 'flip', anchor 23, move 0: its delta is");
  }

  @Test
  void catchesARollbackThatFailsOnlyWhenNested() {
    assertThat(caught(Bug.COMMIT_FORGETS_OUTER_MARK, PluginContract::rollbackRestores))
        .contains("Rollback does not restore");
  }

  @Test
  void catchesLossyJson() {
    assertThat(caught(Bug.JSON_LOSES_A_COIN, PluginContract::solutionsSurviveRoundTrip))
        .contains("fromJson does not undo toJson");
  }

  @Test
  void catchesAStaleCostAfterALoad() {
    assertThat(caught(Bug.LOAD_KEEPS_OLD_COST, PluginContract::solutionsSurviveRoundTrip))
        .contains("The cost after a load");
  }

  @Test
  void catchesMemorySharedBetweenRuns() {
    assertThat(caught(Bug.SHARED_COUNTER, PluginContract::runsRepeatBySeed))
        .contains("Two runs of 'auto'");
  }

  @Test
  void aNeighborhoodWithNoMovesDoesNotPassByDefault() {
    assertThatThrownBy(contract(Bug.NO_MOVES)::deltasMatchRecomputation)
        .hasMessageContainingAll("offered no move", "flip");
  }

  @Test
  void catchesAnExtensionThatIsNotRegistered() {
    assertThatThrownBy(contract(Bug.NONE)::extensionsAreRegistered)
        .hasMessageContaining("Add dev.kinbo.testkit.Coins to META-INF/services");
  }
}
