package dev.kinbo.engine.strategy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AgendaTest {
  /** The sizes lie at the edges of a word and of a word of the summary. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 63, 64, 65, 4032, 4095, 4096, 4097, 9000})
  void readsTheAwakeAnchorsAsARing(int size) {
    Random random = new Random(size);
    Agenda agenda = new Agenda(size);
    TreeSet<Integer> awake = new TreeSet<>(IntStream.range(0, size).boxed().toList());
    int last = -1;
    while (!awake.isEmpty()) {
      last = awake.higher(last) == null ? awake.first() : awake.higher(last);
      assertThat(agenda.next()).isEqualTo(last);
      agenda.sleep(last);
      awake.remove(last);
      if (random.nextInt(3) == 0) {
        int woken = random.nextInt(size);
        agenda.wake(woken);
        awake.add(woken);
      }
    }
    assertThat(agenda.next()).isEqualTo(Agenda.NONE);
  }
}
