package dev.kinbo.launcher;

import static dev.kinbo.launcher.Run.kinbo;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class HelpTest {
  @Test
  void helpIsAlsoACommand() {
    assertThat(kinbo("help", "solve").succeeded().out()).isEqualTo(kinbo("solve", "--help").out());
    assertThat(kinbo("help").succeeded().out()).isEqualTo(kinbo("--help").out());
  }

  @Test
  void anUnknownCommandGetsOnlyAGuessThatIsNear() {
    kinbo("slove", "a.csv").wasRefused("Did you mean 'solve'?");
    kinbo("help", "nonsense").wasRefused("Unknown command: 'nonsense'. Choose from", "--plugins");
  }

  @Test
  void workerNamesThePluginThatItNeeds() {
    Run run = kinbo("worker", "--port", "5701");
    run.wasRefused("cluster plugin", "--plugins");
    assertThat(run.err()).doesNotContain("generate");
  }
}
