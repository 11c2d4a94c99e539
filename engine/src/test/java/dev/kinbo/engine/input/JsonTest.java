package dev.kinbo.engine.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinbo.api.InputException;
import dev.kinbo.api.io.JsonRecords;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest extends Fixture {
  record Crate(String id, BigDecimal weight, Integer count, @Nullable Boolean fragile) {}

  record Counted(int count) {}

  record Named(String name) {
    Named {
      if (name.isEmpty()) {
        throw new InputException("it has no name.");
      }
    }
  }

  record Load(
      List<List<Crate>> decks, @Nullable Map<String, Long> seals, @Nullable Object remarks) {}

  @Test
  void readsATreeWithExactNumbers() {
    assertThat(open("{\"a\": [0.1, 1, null, true, \"b\"]}").json())
        .isEqualTo(
            Map.of("a", Arrays.asList(new BigDecimal("0.1"), BigDecimal.ONE, null, true, "b")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "null", "[1", "{} {}", "[NaN]", "[1e99999999]", "{\"a\":1,\"a\":2}"})
  void refusesMalformedJson(String text) {
    assertThatThrownBy(() -> open(text).json())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("line 1");
  }

  @Test
  void refusesDeepNesting() {
    assertThat(open("[".repeat(100) + "]".repeat(100)).json()).isInstanceOf(List.class);
    assertThatThrownBy(() -> open("[".repeat(101)).json()).hasMessageContaining("nesting");
  }

  @Test
  void bindsATreeWithAnyKindOfNumber() {
    Map<String, Object> crate = Map.of("id", 7, "Weight", 0.1, "count", 2.0, "color", List.of(1));
    Map<String, Object> load =
        Map.of("decks", List.of(List.of(crate)), "seals", Map.of("door", Long.MIN_VALUE));
    assertThat(JsonRecords.bind(load, Load.class))
        .isEqualTo(
            new Load(
                List.of(List.of(new Crate("7", new BigDecimal("0.1"), 2, null))),
                Map.of("door", Long.MIN_VALUE),
                null));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          []                                       | the JSON must be an object
          {"decks": null}                          | the JSON has no 'decks'
          {"decks": [[], null]}                    | entry 2 of 'decks' must be a list
          {"decks": [[null]]}                      | entry 1 of entry 1 of 'decks' must be an object
          {"decks": [[{"id": 1, "weight": 2}]]}    | entry 1 of entry 1 of 'decks' has no 'count'
          {"decks": [[{"count": 1.5}]]}            | must be a whole number
          {"decks": [[{"count": 3e9}]]}            | must be a whole number
          {"decks": [[{"weight": "2"}]]}           | must be a number
          {"decks": [[{"weight": 1e999}]]}         | is out of range
          {"decks": [[{"id": [1]}]]}               | of entry 1 of entry 1 of 'decks' must be a text
          {"decks": [[{"fragile": 1}]]}            | must be true or false
          {"decks": [], "seals": {"door": null}}   | of 'seals' must be a whole number
          """)
  void namesThePlaceOfAMisfit(String text, String message) {
    assertThatThrownBy(() -> open("\n" + text).json(Load.class))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("in.txt, line 2", message);
  }

  @Test
  void passesOnARecordsOwnRefusal() {
    assertThatThrownBy(() -> JsonReader.bind("{\"name\": \"\"}", Named.class))
        .hasMessage("it has no name.");
  }

  @Test
  void refusesAPrimitiveWhichCouldNotBeMissing() {

    assertThatIllegalArgumentException().isThrownBy(() -> JsonReader.bind("{}", Counted.class));
  }
}
