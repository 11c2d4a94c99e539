package dev.kinbo.launcher.solve;

import static dev.kinbo.launcher.Run.kinbo;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kinbo.launcher.Run;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckpointTest {
  @TempDir Path folder;
  private Path instance;
  private Path checkpoint;

  @BeforeEach
  void solveOnce() {
    instance = Run.cities(80, folder);
    checkpoint = folder.resolve("run.json");
    kinbo(
            "solve",
            instance,
            "--strategy=ils",
            "--iterations=50",
            "--threads=1",
            "--seed=7",
            "--set=closed=false",
            "--checkpoint",
            checkpoint)
        .succeeded();
  }

  private void edit(String from, String to) throws IOException {
    Files.writeString(checkpoint, Files.readString(checkpoint).replace(from, to));
  }

  @Test
  void resumingKeepsTheSolutionAndTheFlagsUnlessOverridden() throws IOException {
    BigDecimal saved = Run.objectiveIn(checkpoint);
    Path renamed = Files.move(instance, folder.resolve("renamed.tsp"));
    Run run = kinbo("solve", renamed, "--resume", checkpoint, "--iterations=0", "--json");
    assertThat(run.succeeded().objective()).isLessThanOrEqualTo(saved);
    assertThat(Run.jsonIn(checkpoint).get("arguments"))
        .isEqualTo(
            List.of(
                "--set closed=false --strategy ils --iterations 0 --threads 1 --seed 7"
                    .split(" ", -1)));
    assertThat(folder.resolve("run.json.previous")).doesNotExist();
  }

  @Test
  void signsAndAStallAreResumed() {
    for (String stall : List.of("5", "0.05s")) {
      String signs = "-lk,+2-opt";
      Path saved = folder.resolve(stall + ".json");
      kinbo(
              "solve",
              instance,
              "--strategy=ils",
              "--iterations=1000000000",
              "--neighborhoods",
              signs,
              "--stall",
              stall,
              "--checkpoint",
              saved)
          .succeeded();
      Run run = kinbo("solve", instance, "--resume", saved, "--json").succeeded();
      assertThat(run.json()).containsEntry("stop", "stalled");
      assertThat((List<?>) Run.jsonIn(saved).get("arguments"))
          .map(String::valueOf)
          .contains("--neighborhoods=" + signs, stall);
    }
  }

  @Test
  void aCheckpointOfAnotherInstanceIsRefused() {
    Path sameSize = folder.resolve("other.tsp");
    kinbo("generate", "tsp", "--size=80", "--seed=2", "--output", sameSize).succeeded();
    kinbo("solve", sameSize, "--resume", checkpoint).wasRefused("another instance", "80.tsp");
    kinbo("solve", instance, "--resume", checkpoint, "--set=closed=true")
        .wasRefused("another instance");
  }

  @Test
  void aNewerOrDamagedCheckpointIsRefused() throws IOException {
    edit("\"--seed\"", "\"--plugins\"");
    kinbo("solve", instance, "--resume", checkpoint).wasRefused("damaged", "--plugins");
    edit("\"formatVersion\":1", "\"formatVersion\":2");
    kinbo("solve", instance, "--resume", checkpoint).wasRefused("formatVersion");
    edit("instanceSha256", "other");
    kinbo("solve", instance, "--resume", checkpoint).wasRefused("not a checkpoint", "--initial");
    edit("\"solves\":1", "\"solves\":[]");
    kinbo("solve", instance, "--resume", checkpoint).wasRefused("run.json", "solves");
    edit("\"solves\"", "\"unread\"");
    edit("]", "");
    kinbo("solve", instance, "--resume", checkpoint).wasRefused("not valid JSON");
  }

  @Test
  void forgettingToResumeKeepsEveryOldCheckpoint() throws IOException {
    for (String backup : List.of("previous", "previous.2", "previous.3")) {
      String old = Files.readString(checkpoint);
      Run run =
          kinbo(
              "solve",
              instance,
              "--iterations=0",
              "--seed",
              old.hashCode(),
              "--checkpoint",
              checkpoint);
      assertThat(run.succeeded().err()).contains("--resume");
      assertThat(folder.resolve("run.json." + backup)).content().isEqualTo(old);
    }
    assertThat(folder.resolve("run.json.previous")).content().contains("\"seed\":7,");
  }

  @Test
  void onlySettingsOfTheSearchMayChange() throws IOException {
    Path cuts = Files.writeString(folder.resolve("cuts.csv"), "width,height\n4,9\n5,2\n");
    Path saved = folder.resolve("cuts.json");
    kinbo("solve", cuts, "--set=width=10", "--iterations=1", "--checkpoint", saved).succeeded();
    String before = Files.readString(saved);
    kinbo("solve", cuts, "--resume", saved, "--set=width=12").wasRefused("width=10", "--initial");
    kinbo("solve", cuts, "--resume", saved, "--set=packing.rotate=true").wasRefused("rotate");
    assertThat(saved).hasContent(before);
    kinbo("solve", cuts, "--resume", saved, "--set=width=10.0", "--set=decoder=bottom-left")
        .succeeded();
  }

  @Test
  void aDropInsSettingMayNotChangeEither() {
    Path bakery = Run.ROOT.resolve("samples/bakery.csv");
    Path saved = folder.resolve("vans.json");
    kinbo(
        "solve",
        bakery,
        Run.DROP_INS,
        "--problem=routing",
        "--set=capacity=60",
        "--set=speed=25",
        "--iterations=1",
        "--checkpoint",
        saved);
    kinbo("solve", bakery, Run.DROP_INS, "--resume", saved, "--set=capacity=70")
        .wasRefused("another instance", "capacity=60");
  }

  @Test
  void aResumeWritesTheSameFilesEvenIfTheirFolderHasMoved() throws IOException {
    Path job =
        Path.of("").toAbsolutePath().relativize(Files.createDirectory(folder.resolve("job")));
    kinbo(
            "solve",
            instance,
            "--iterations=0",
            "--checkpoint",
            job.resolve("run.json"),
            "--output",
            job.resolve("best.tour"),
            "--report",
            job.resolve("run.html"))
        .succeeded();
    Path moved = Files.move(job, folder.resolve("moved"));
    Files.delete(moved.resolve("best.tour"));
    Files.delete(moved.resolve("run.html"));
    kinbo("solve", instance, "--resume", moved.resolve("run.json")).succeeded();
    assertThat(moved.resolve("best.tour")).isNotEmptyFile();
    assertThat(moved.resolve("run.html")).isNotEmptyFile();
  }

  @Test
  void aResumeGoesOnWithoutSavedOutputsThatItCannotWrite() throws IOException {
    edit("\"outputs\":[]", "\"outputs\":[\"best.png\",\"gone/best.csv\",\"best.tour\"]");
    assertThat(kinbo("solve", instance, "--resume", checkpoint).succeeded().err())
        .contains("Going on without", "best.png", "best.csv");
    assertThat(folder.resolve("best.tour")).isNotEmptyFile();
  }

  @Test
  void aResumeGoesOnWithThePopulation() throws IOException {
    Path cities = Run.cities(400, folder);
    Path saved = folder.resolve("bred.json");
    kinbo("solve", cities, "--iterations=110", "--threads=2", "--checkpoint", saved).succeeded();
    Run resumed = kinbo("solve", cities, "--resume", saved, "--iterations=20", "--threads=3");
    assertThat(resumed.succeeded().out())
        .containsPattern("eax +\\S+ +60 ")
        .doesNotContainPattern("construction +random-greedy");

    Files.writeString(saved, Files.readString(saved).replace("H4sI", "AAAA"));
    assertThat(kinbo("solve", cities, "--resume", saved).succeeded().err()).contains("damaged");
  }
}
