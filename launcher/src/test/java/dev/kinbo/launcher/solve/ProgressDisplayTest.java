package dev.kinbo.launcher.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import dev.kinbo.engine.Result;
import dev.kinbo.engine.Result.Contribution;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProgressDisplayTest {
  /** What ten seconds of progress at 1,000 moves a second put on stderr. */
  private static String shown(boolean terminal) {
    StringWriter err = new StringWriter();
    Result<Object> soFar = mock();
    when(soFar.feasible()).thenReturn(true);
    when(soFar.objective()).thenReturn(BigDecimal.valueOf(42));
    try (var display = new ProgressDisplay<>(new PrintWriter(err), terminal, warning -> {})) {
      for (int tick = 1; tick <= 100; tick++) {
        when(soFar.seconds()).thenReturn(tick / 10.0);
        when(soFar.contributions())
            .thenReturn(List.of(new Contribution("swap", 100L * tick, 0, BigDecimal.ZERO)));
        display.onProgress(soFar);
      }
    }
    return err.toString();
  }

  @Test
  void aTerminalGetsOneLiveLineThatIsErasedAtTheEnd() {
    assertThat(shown(true))
        .contains("10.0 s   best 42   1,000 moves/s")
        .doesNotContain("\n")
        .endsWith("\r\033[K");
  }

  @Test
  void aLogGetsAFewPlainLines() {
    assertThat(shown(false).lines()).hasSize(4).allMatch(line -> line.matches("[ -~]+ moves/s"));
  }
}
