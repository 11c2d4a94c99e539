package dev.kinbo.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.junit.jupiter.api.Test;

class ParameterTest {
  @Test
  void readsWhatUsersType() {
    assertThat(Parameter.flag("p", false, "").parse(" Yes")).isTrue();
    assertThat(Parameter.integer("p", 1, 1, 9, "").parse("9")).isEqualTo(9);
    assertThat(Parameter.decimal("p", BigDecimal.ZERO, "").parse("0.30")).isEqualTo("0.30");
    assertThat(Parameter.choice("p", RoundingMode.UP, "").parse("Half-Even"))
        .isEqualTo(RoundingMode.HALF_EVEN);
  }

  @Test
  void saysWhatItAccepts() {
    assertRefused(Parameter.integer("p", 1, 1, 9, ""), "10", "from 1 to 9");
    assertRefused(Parameter.real("p", 0, 0, 1, ""), "NaN", "from 0.0 to 1.0");
    assertRefused(Parameter.decimal("p", BigDecimal.ZERO, ""), "1e999999", "decimal number");
    assertRefused(Parameter.choice("p", RoundingMode.UP, ""), "sideways", "half-up, half-down");
  }

  private static void assertRefused(Parameter<?> parameter, String text, String remedy) {
    assertThatThrownBy(() -> parameter.parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(text, remedy);
  }
}
