package dev.kinbo.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged launcher, on the module path and from another folder. */
class ScriptIT {
  @TempDir Path folder;

  @Test
  void solvesAGzippedShiftJisTableFromAPipe() throws Exception {
    try (Launch launch = new Launch(folder, "", "solve", "/dev/stdin", "--json")) {
      try (OutputStream stdin = new GZIPOutputStream(launch.process.getOutputStream())) {
        stdin.write("名前,x,y\n東京,0,0\n大阪,3,4\n".getBytes("Shift_JIS"));
      }
      assertThat(launch.finish().succeeded().out()).contains("\"objective\":10,", "大阪");
    }
  }

  @Test
  void runningOutOfMemorySaysHowToGiveMore() throws Exception {
    Launch.kinbo(folder, "-Xmx16m", "solve", Run.cities(400_000, folder))
        .wasRefused("Out of memory", "KINBO_OPTS=-Xmx");
  }

  @Test
  void outsizedFilesAreRefusedInASmallHeap() throws Exception {
    Path claim = folder.resolve("claim.tsp");
    Files.writeString(claim, "TYPE: TSP\nDIMENSION: 99000000\nNODE_COORD_SECTION\n1 0 0\n");
    Launch.kinbo(folder, "-Xmx64m", "solve", claim).wasRefused("DIMENSION is 99000000");

    Path line = folder.resolve("line.csv");
    try (OutputStream stream = Files.newOutputStream(line)) {
      stream.write("x,y\n".getBytes(UTF_8));
      for (int megabytes = 0; megabytes < 66; megabytes++) {
        stream.write("1,".repeat(1 << 19).getBytes(UTF_8));
      }
    }
    Launch.kinbo(folder, "-Xmx64m", "solve", line).wasRefused("line longer than the limit");
  }
}
