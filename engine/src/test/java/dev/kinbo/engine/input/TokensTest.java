package dev.kinbo.engine.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Tokens;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TokensTest extends Fixture {
  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void followsLinesWhateverTheirEnds(String end) {
    Tokens tokens = open("KEY  some text \n\n  a\u00a0b\nc\n d e".replace("\n", end)).tokens();
    assertThat(tokens.nextStartsLine()).isTrue();
    assertThat(tokens.next("a key")).isEqualTo("KEY");
    assertThat(tokens.hasNextOnLine()).isTrue();
    assertThat(tokens.restOfLine()).isEqualTo("  some text ");
    assertThat(tokens.hasNextOnLine()).isFalse();
    assertThat(tokens.nextStartsLine()).isFalse();
    assertThat(tokens.peek()).isEqualTo('a');
    assertThat(tokens.line()).isEqualTo(1);
    assertThat(tokens.next("a") + tokens.next("b") + tokens.line()).isEqualTo("ab3");
    assertThat(tokens.nextStartsLine()).isTrue();
    assertThat(tokens.nextLine("c")).isEqualTo("c");
    assertThat(tokens.nextLine("d")).isEqualTo(" d e");
    assertThat(tokens.peek()).isEqualTo(-1);
    assertThatThrownBy(() -> tokens.next("the size"))
        .hasMessage("in.txt, line 5: the file ends where the size should follow.");
  }

  @Test
  void readsNumbersExactlyAsTheJdkDoes() {
    Random random = new Random(1);
    List<String> words = new ArrayList<>(List.of("+5", "5.", ".5", "1E3", "1e-300", "007"));
    for (int i = 0; i < 20_000; i++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(30) - 12);
      String pattern = "%." + random.nextInt(18) + (random.nextBoolean() ? "f" : "e");
      words.add(String.format(Locale.ROOT, pattern, value));
    }
    SourceFile file = open(String.join("\r\n", words));
    Tokens doubles = file.tokens();
    Tokens decimals = file.tokens();
    for (String word : words) {
      assertThat(doubles.nextDouble("x") + 0.0).as(word).isEqualTo(Double.parseDouble(word) + 0.0);
      assertThat(decimals.nextDecimal("x")).isEqualByComparingTo(new BigDecimal(word));
    }
    assertThat(doubles.line()).isEqualTo(words.size());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"NaN", "Infinity", "1e999", "1e399", "1e", "-", ".", "1.2.3", "0x1", "1d"})
  void refusesWhatIsNoFiniteNumber(String word) {
    assertThatThrownBy(() -> open("\n" + word).tokens().nextDouble("x"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("line 2", word);
  }

  @ParameterizedTest
  @ValueSource(strings = {"11", "-1", "2.5", "18446744073709551617", "1e300"})
  void refusesWholeNumbersOutOfRange(String word) {
    assertThatThrownBy(() -> open(word).tokens().nextInt("the row", 0, 10))
        .hasMessageContainingAll("the row", "from 0 to 10", word);
  }

  @Test
  void readsADecimalCommaOnlyWhereTheFileShowsThatItIsOne() {
    assertThat(open("1,234 2,5\n").tokens().nextDouble("x")).isEqualTo(1.234);
    assertThat(open("1,234 2.5\n").tokens().nextDouble("x")).isEqualTo(1234);
    assertThatThrownBy(() -> open("1,234 2\n").tokens().nextDouble("x"))
        .hasMessageContaining("decimal-mark");
    options.put("decimal-mark", "comma");
    assertThat(open("1.234\n").tokens().nextDouble("x")).isEqualTo(1234);
  }

  @Test
  void refusesAnEndlessWord() {
    Tokens tokens = open("7".repeat(Limits.RECORD_CHARS + 1)).tokens();
    assertThatThrownBy(tokens::hasNext).hasMessageContaining("limit");
  }
}
