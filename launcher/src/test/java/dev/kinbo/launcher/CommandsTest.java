package dev.kinbo.launcher;

import static dev.kinbo.launcher.Run.CAPITALS;
import static dev.kinbo.launcher.Run.kinbo;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kinbo.launcher.process.ExitStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  @TempDir Path folder;

  @Test
  void anOutputCannotReplaceTheOtherHalfOfAnInstance() throws Exception {
    Path bins = Files.writeString(folder.resolve("x_bins.csv"), "WIDTH\n10\n");
    Path items = Files.writeString(folder.resolve("x_items.csv"), "WIDTH,HEIGHT\n5,3\n");
    Run.kinbo("solve", items, "--output", bins).wasRefused("overwrite");
  }

  @Test
  void jsonHasTheDocumentedFieldsAndIsWhatOutputSaves() {
    Path saved = folder.resolve("saved.json");
    Run run = kinbo("solve", CAPITALS, "--iterations", 5, "--json", "--output", saved).succeeded();
    assertThat(String.join(" ", run.json().keySet()))
        .isEqualTo(
            "formatVersion problem instance read objective feasible bound stop seconds seed threads"
                + " strategy iterations operators solution");
    assertThat(run.json()).containsEntry("problem", "tsp").containsEntry("feasible", true);
    assertThat(run.out()).contains("\"København\"");
    assertThat(saved).content().isEqualTo(run.out());
  }

  @Test
  void aStallIsATimeOrACountBelowTheLimit() {
    kinbo("solve", Run.CAPITALS, "--stall=1.5").wasRefused("5s", "count");
    kinbo("solve", Run.CAPITALS, "--stall=0").wasRefused("at least 1");
    assertThat(kinbo("solve", Run.CAPITALS, "--stall=9", "--iterations=2").succeeded().err())
        .contains("--stall has no effect");
  }

  @Test
  void theSummarySaysWhatHappenedAndHowToSave() {
    Run run = kinbo("solve", Run.cities(60, folder), "--strategy=descent", "--neighborhoods=2-opt");
    assertThat(run.succeeded().out())
        .contains("length", "nothing more to improve", "evaluations", "2-opt", "--output FILE");
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "tour", "csv"})
  void aSavedSolutionChecksAndCanBeStartedFrom(String ending) {
    Path saved = folder.resolve("saved." + ending);
    Run run = kinbo("solve", CAPITALS, "--iterations", 20, "--json", "--output", saved);
    assertThat(kinbo("check", CAPITALS, saved, "--json").succeeded().objective())
        .isEqualTo(run.objective());
    assertThat(kinbo("solve", CAPITALS, "--iterations=0", "--initial", saved, "--json").objective())
        .isLessThanOrEqualTo(run.objective());
  }

  @Test
  void checkFailsOnAMissingCityAndOnAFalseClaim() throws IOException {
    Path instance = Run.cities(3, folder);
    Path tour = Files.writeString(folder.resolve("short.tour"), "1 2 -1");
    assertThat(kinbo("check", instance, tour).status()).isEqualTo(ExitStatus.NOT_FEASIBLE);
    Path boast =
        Files.writeString(
            folder.resolve("boast.json"), "{\"objective\":1,\"solution\":{\"tour\":[1,2,3]}}");
    Run run = kinbo("check", instance, boast);
    assertThat(run.status()).isEqualTo(ExitStatus.NOT_FEASIBLE);
    assertThat(run.out()).contains("claims the objective 1");
  }

  @ParameterizedTest
  @CsvSource({
    "--strategy=decent, descent",
    "--neighborhoods=2opt, 2-opt",
    "--problem=vrp, tsp",
    "--format=xml, tsplib",
    "--set=clossed=false, closed",
    "--set=closed=perhaps, true or false",
    "--time=soon, 500ms",
    "--threads=0, from 1",
    "--tiem=1s, --time",
    "--output=tour.pdf, geojson",
    "--output=absent/tour.csv, no such folder",
    "--report=absent/run.html, no such folder",
    "--initial=absent.tour, absent.tour"
  })
  void badUsageIsRefusedWithTheValidChoices(String flag, String remedy) {
    kinbo("solve", CAPITALS, flag).wasRefused(remedy);
  }

  @Test
  void badFilesAreRefusedWithThePlace() throws IOException {
    kinbo("solve", folder.resolve("absent.tsp")).wasRefused("absent.tsp");
    kinbo("solve", Files.writeString(folder.resolve("a.csv"), "x,y\n1,2\n3,four\n"))
        .wasRefused("a.csv, line 3", "four");
    kinbo("solve", Files.writeString(folder.resolve("a.txt"), "Dear reader"))
        .wasRefused("--format", "tsplib");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--output", "--report", "--checkpoint"})
  void theInputIsNeverOverwritten(String flag) throws IOException {
    Path input = Files.copy(CAPITALS, folder.resolve("in.csv"));
    kinbo("solve", input, flag, folder.resolve("./in.csv")).wasRefused("overwrite the input");
    assertThat(input).hasSameBinaryContentAs(CAPITALS);
  }

  @Test
  void oneFileCannotServeTwoPurposes() {
    Path file = folder.resolve("run.json");
    kinbo("solve", CAPITALS, "--output", file, "--checkpoint", file).wasRefused("twice");
  }

  @Test
  void listAndDescribeShowExtensionsAndTheirParameters() {
    assertThat(kinbo("list").succeeded().out()).contains("tsp", "ils", "or-opt", "tsplib");
    List<Object> ids = new ArrayList<>();
    for (Object extension : (List<?>) kinbo("list", "--json").json().get("extensions")) {
      ids.add(((Map<?, ?>) extension).get("id"));
    }
    assertThat(ids).contains("tsp", "descent", "geojson");
    assertThat(kinbo("describe", "tsp").succeeded().out()).contains("closed", "encoding");
    kinbo("describe", "tps").wasRefused("tsp");
  }

  @Test
  void generateRepeatsBySeed() {
    String first = kinbo("generate", "tsp", "--size", 7).succeeded().out();
    assertThat(first).contains("DIMENSION: 7");
    assertThat(kinbo("generate", "tsp", "--size", 7).out()).isEqualTo(first);
    assertThat(kinbo("generate", "tsp", "--size", 7, "--seed", 2).out()).isNotEqualTo(first);
  }

  @Test
  void noArgumentsGiveHelp() {
    assertThat(kinbo().succeeded().out()).contains("solve", "check", "generate");
  }
}
