package dev.kinbo.engine.thread;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinbo.api.InputException;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class WatchdogTest {
  /** Leaves one second of the usual five. */
  private static final Duration IMPATIENT = Duration.ofSeconds(-4);

  private static boolean waitForInterrupt() {
    while (!Thread.currentThread().isInterrupted()) {
      LockSupport.park();
    }
    return true;
  }

  @Test
  void returnsOrThrowsWhatTheWorkDoes() throws Exception {
    assertThat(Watchdog.call(() -> 7)).isEqualTo(7);
    InputException refusal = new InputException("no");
    assertThatThrownBy(
            () ->
                Watchdog.call(
                    () -> {
                      throw refusal;
                    }))
        .isSameAs(refusal);
  }

  @Test
  void saysWhereWorkHangsAndInterruptsIt() {
    assertThatThrownBy(() -> Watchdog.call(IMPATIENT, WatchdogTest::waitForInterrupt))
        .isInstanceOf(Watchdog.Hang.class)
        .hasMessageContainingAll("WatchdogTest.waitForInterrupt", "-Dkinbo.patience=");
    assertThat(WatchedThread.spinningAfter(Duration.ofMinutes(1))).isEmpty();
  }

  @Test
  void passesAnInterruptOnAndKeepsIt() throws Exception {
    Thread.currentThread().interrupt();
    assertThat(Watchdog.call(WatchdogTest::waitForInterrupt)).isTrue();
    assertThat(Thread.interrupted()).isTrue();
  }
}
