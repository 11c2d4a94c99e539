package dev.kinbo.launcher.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.launcher.console.Console;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ProgressDisplayTest {
  private static final Options TIMED = Options.defaults().withTime(Duration.ofSeconds(80));

  /** What ten seconds of progress, at ten iterations a second, put on stderr. */
  private static String shown(boolean terminal, Options options, long movesPerIteration) {
    StringWriter err = new StringWriter();
    Result<Object> soFar = mock();
    when(soFar.feasible()).thenReturn(true);
    when(soFar.objective()).thenReturn(BigDecimal.valueOf(42));
    when(soFar.bound()).thenReturn(Optional.of(BigDecimal.valueOf(40)));
    when(soFar.options()).thenReturn(options);
    Console console =
        new Console(new PrintWriter(new StringWriter()), new PrintWriter(err), terminal);
    try (var display = new ProgressDisplay<>(console)) {
      for (int tick = 1; tick <= 100; tick++) {
        when(soFar.seconds()).thenReturn(tick / 10.0);
        when(soFar.iterations()).thenReturn((long) tick);
        when(soFar.evaluations()).thenReturn(movesPerIteration * tick);
        display.onProgress(soFar);
      }
    }
    return err.toString();
  }

  @Test
  void aTerminalGetsOneLiveLineThatIsErasedAtTheEnd() {
    assertThat(shown(true, TIMED, 100))
        .contains("10.0 s   best 42   gap 5.00%   1 min 10 s left   1,000 moves/s")
        .doesNotContain("\n")
        .endsWith("\r\033[K");
  }

  @Test
  void aLogGetsAFewPlainLines() {
    assertThat(shown(false, TIMED, 100).lines())
        .hasSize(4)
        .allMatch(line -> line.matches("[ -~]+ moves/s"));
  }

  @Test
  void aSearchThatEvaluatesNoMovesShowsItsIterations() {
    assertThat(shown(true, TIMED, 0)).contains("left   iteration 100").doesNotContain("moves/s");
  }

  @Test
  void theTimeLeftOfAnIterationLimitIsEstimated() {
    Options counted = Options.defaults().withIterations(200).withThreads(2);
    assertThat(shown(true, counted, 1)).contains("10.0 s   best 42   gap 5.00%   about 30 s left");
  }
}
