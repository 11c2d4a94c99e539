package dev.kinbo.api.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class JournalTest {
  private final List<Long> undone = new ArrayList<>();
  private final Journal journal = new Journal(this::undo);

  /** As a state does, whose undoing goes through the method that records. */
  private void undo(long entry) {
    undone.add(entry);
    journal.record(-entry);
  }

  @Test
  void anOuterMarkUndoesWhatAnInnerOneCommitted() {
    journal.record(9);
    journal.mark();
    journal.record(1);
    journal.mark();
    journal.record(2);
    journal.commit();
    journal.mark();
    journal.record(3);
    journal.rollback();
    assertThat(undone).containsExactly(3L);
    journal.rollback();
    assertThat(undone).containsExactly(3L, 2L, 1L);
    assertThatIllegalStateException().isThrownBy(journal::rollback);
  }
}
