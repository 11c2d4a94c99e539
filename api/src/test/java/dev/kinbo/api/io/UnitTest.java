package dev.kinbo.api.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitTest {
  private static BigDecimal convert(String amount, String from, String to) {
    return Unit.named(from)
        .orElseThrow()
        .convert(new BigDecimal(amount), Unit.named(to).orElseThrow());
  }

  @ParameterizedTest
  @CsvSource({"8, Feet, mm, 2438.4", "2, h, sec., 7200", "1, mm, in, 0.039370079", "5, $, USD, 5"})
  void convertsWithinAKind(String amount, String from, String to, String expected) {
    assertThat(convert(amount, from, to)).hasToString(expected);
  }

  @ParameterizedTest
  @CsvSource({"m, min", "EUR, USD"})
  void refusesWhatHasNoFactor(String from, String to) {
    assertThatIllegalArgumentException().isThrownBy(() -> convert("1", from, to));
  }
}
