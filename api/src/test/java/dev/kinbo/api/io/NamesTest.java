package dev.kinbo.api.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class NamesTest {
  @Test
  void countsTheNamesThatItLeavesOut() {
    assertThat(Names.some(List.of(1, 2, 3, 4, 5))).isEqualTo("1, 2, 3, 4, 5");
    assertThat(Names.some(List.of("a", "b", "c"), 2)).isEqualTo("a, b and 1 more");
  }
}
