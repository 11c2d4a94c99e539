package dev.kinbo.launcher.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Listener;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.Stop;
import dev.kinbo.engine.Task;
import dev.kinbo.launcher.Run;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WritingTimeTest {
  @TempDir Path folder;

  /** A solve of an hour, all of which is reserved. */
  private static <X> Result<X> solveAtOnce(Kinbo kinbo, Task<?, X> task) {
    Listener<X> reserving =
        new Listener<>() {
          @Override
          public void onProgress(Result<X> soFar) {
            throw new AssertionError("the search went on into the reserved time");
          }

          @Override
          public double secondsToReserve() {
            return 3600;
          }
        };
    Options options = Options.defaults().withTime(Duration.ofHours(1));
    return kinbo.solve(task, options).onProgress(reserving).run();
  }

  @Test
  void moreTimeIsKeptBackForWhatIsSlowToWrite() {
    Kinbo kinbo = Kinbo.create();
    Result<?> result =
        solveAtOnce(kinbo, kinbo.read(Run.cities(100_000, folder), Options.defaults()));
    assertThat(result.stop()).isEqualTo(Stop.TIME);

    SavingFlags flags = new SavingFlags();
    flags.printed = true;
    assertThat(new WritingTime(flags).seconds(result)).isBetween(0.01, 0.1);
    flags.outputs.add(Path.of("tour.svg"));
    flags.report = Path.of("run.html");
    assertThat(new WritingTime(flags).seconds(result)).isGreaterThan(0.3);
  }
}
