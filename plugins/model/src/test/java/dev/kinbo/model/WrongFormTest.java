package dev.kinbo.model;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinbo.testkit.PluginContract;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Test;

/** The test kit names a term whose fast form is wrong, among terms that are right. */
class WrongFormTest {
  @Disabled("Its tests are called one by one, and most are meant to fail")
  static final class Contract extends PluginContract<Model> {
    private final Term load;

    Contract(Term load) {
      super(ModelProblem.OF_MODEL);
      this.load = load;
    }

    @Override
    protected Model instance(RandomGenerator random) {
      return Model.sequences(8, 2)
          .minimize("travel", Term.links((from, to) -> Math.abs(from - to)))
          .minimize("load", load);
    }
  }

  /** The square of a list's sum, where the backward step adds too much for one item. */
  private static Term squaredSum(int error) {
    return Term.twoWay(
        1,
        (sum, list, previous, item) -> sum[0] += item,
        (sum, list, next, item) -> sum[0] += item + (item == 5 ? error : 0),
        (head, tail, list, last, first) -> (head[0] + tail[0]) * (head[0] + tail[0]));
  }

  private static void assertNamed(Term wrong) {
    assertThatThrownBy(new Contract(wrong)::deltasMatchRecomputation)
        .hasMessageContaining("'load'")
        .hasMessageNotContaining("'travel'");
  }

  @Test
  void aRightFormPasses() {
    assertThatCode(new Contract(squaredSum(0))::deltasMatchRecomputation)
        .doesNotThrowAnyException();
  }

  @Test
  void namesABackwardStepThatDiffersFromTheForwardOne() {
    assertNamed(squaredSum(1));
  }

  @Test
  void namesAFastFormThatDiffersFromTheWholeOne() {
    assertNamed(squaredSum(0).checkedAgainst(list -> list.sum(item -> item)));
  }
}
