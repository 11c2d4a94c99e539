package dev.kinbo.cluster;

import static dev.kinbo.cluster.KinboProcess.ROOT;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** Two worker processes on loopback, of which only the first has the example strategy. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ClusterIT {
  private static final Path HOLES = ROOT.resolve("samples/drill-holes.tsp");
  private static final Path STRATEGY = ROOT.resolve("plugins/examples/strategy/target");
  private static final int SEEDS = 30;

  @TempDir static Path folder;
  private static final List<KinboProcess> processes = new ArrayList<>();
  private static String firstAddress;
  private static String secondAddress;
  private static KinboProcess first;
  private static KinboProcess second;

  @BeforeAll
  static void startWorkers() throws Exception {
    firstAddress = KinboProcess.freeAddress();
    first = kinbo("worker", "--threads", 1, "--bind", firstAddress, "--plugins", STRATEGY);
    first.await(() -> first.err().contains("is ready"));
    secondAddress = KinboProcess.freeAddress();
    second = kinbo("worker", "--threads", 1, "--bind", secondAddress, "--join", firstAddress);
    second.await(() -> second.err().contains("Members: 2"));
  }

  @AfterAll
  static void endProcesses() {
    processes.forEach(KinboProcess::close);
  }

  @Test
  void islandsGoOnWithoutAWorkerThatLacksAPlugin() throws Exception {
    // Home has no iterations in which to mend its tour, but the others begin with a good one.
    KinboProcess solve =
        kinbo(
            "solve",
            HOLES,
            "--cluster",
            firstAddress,
            "--plugins",
            STRATEGY,
            "--threads",
            1,
            "--iterations",
            0,
            "--strategy",
            "records",
            "--initial",
            tourInFileOrder());

    assertThat(solve.exitsWith(0).err())
        .contains("without worker " + secondAddress, "lacks the plugin");
    assertThat(solve.err()).doesNotContain(firstAddress);
    assertThat(solve.out()).containsPattern("Improvements that came from them: [1-9]");
    assertThat(second.err()).contains("Refused a job", "records");
    assertThat(second.err()).doesNotContain("com.hazelcast");
  }

  @Test
  @Order(Integer.MAX_VALUE)
  void killingAWorkerLosesNoRunAndRepeatsNone() throws Exception {
    Path here = folder.resolve("here.csv");
    Path there = folder.resolve("there.csv");
    KinboProcess local = bench(here, "--parallel", 1);
    KinboProcess spread = bench(there, "--cluster", firstAddress);
    spread.await(() -> Files.exists(there) && Files.readString(there).contains(firstAddress));
    first.close(); // The oldest member, which also leads the cluster.

    assertThat(spread.exitsWith(0).err()).contains("Lost worker " + firstAddress);
    local.exitsWith(0);
    assertThat(outcomes(there))
        .hasSize(2 * SEEDS)
        .containsExactlyInAnyOrderElementsOf(outcomes(here));
    assertThat(outcomes(there)).allMatch(outcome -> outcome.contains(",feasible,"));
    assertThat(Files.readString(there)).contains(secondAddress);
    try (Stream<Path> files = Files.walk(second.home)) {
      assertThat(files.map(file -> file.getFileName().toString()))
          .contains(FileStore.digest(Files.readAllBytes(HOLES)));
    }
  }

  private static Path tourInFileOrder() throws IOException {
    List<String> ids =
        Files.readAllLines(HOLES).stream()
            .filter(line -> line.matches("\\d+ .*"))
            .map(line -> line.substring(0, line.indexOf(' ')))
            .toList();
    return Files.writeString(folder.resolve("tour.json"), "{\"tour\": " + ids + "}");
  }

  private static KinboProcess bench(Path runs, String flag, Object value) throws IOException {
    return kinbo(
        "bench",
        HOLES,
        ROOT.resolve("samples/capitals.csv"),
        "--seeds",
        SEEDS,
        "--iterations",
        300,
        "--strategy",
        "ils",
        "--neighborhoods",
        "2-opt",
        "--warm-up",
        0,
        "--output",
        runs,
        flag,
        value);
  }

  /** The instance, configuration, seed, status and objective of each run. */
  private static List<String> outcomes(Path runs) throws IOException {
    return Files.readAllLines(runs).stream()
        .skip(1)
        .map(line -> String.join(",", List.of(line.split(",", -1)).subList(0, 5)))
        .toList();
  }

  private static KinboProcess kinbo(Object... arguments) throws IOException {
    KinboProcess process = new KinboProcess(folder, arguments);
    processes.add(process);
    return process;
  }
}
