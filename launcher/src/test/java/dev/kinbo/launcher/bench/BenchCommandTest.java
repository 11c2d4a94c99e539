package dev.kinbo.launcher.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.condition.OS.WINDOWS;

import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Row;
import dev.kinbo.engine.input.SourceFile;
import dev.kinbo.launcher.Run;
import dev.kinbo.launcher.job.FileDigest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.io.TempDir;

class BenchCommandTest {
  @TempDir Path folder;
  Path square;
  Path runs;

  @BeforeEach
  void writeASquareOfSide10() throws IOException {
    runs = folder.resolve("runs.csv");
    square =
        write(
            "a square's.tsp",
            """
            TYPE: TSP
            DIMENSION: 4
            EDGE_WEIGHT_TYPE: EUC_2D
            NODE_COORD_SECTION
            1 0 0
            2 0 10
            3 10 10
            4 10 0
            """);
  }

  @Test
  void aGridTakesSignsAndStalls() {
    bench(
            Run.cities(200, folder),
            "--grid",
            "neighborhoods=-lk,+2-opt++or-opt+-lk",
            "--grid",
            "stall=1")
        .succeeded();
    assertThat(recorded("stop")).hasSize(4).isSubsetOf("stalled", "iterations").contains("stalled");
  }

  @Test
  void eachRunGivesWhatSolveGives() {
    Path cities = Run.cities(200, folder);
    bench(
            cities,
            "--seed",
            7,
            "--set",
            "start=random",
            "--grid",
            "neighborhoods=2-opt,2-opt+or-opt")
        .succeeded();

    List<String> expected = new ArrayList<>();
    for (String neighborhoods : List.of("2-opt", "2-opt+or-opt")) {
      for (int seed : List.of(7, 8)) {
        Run solve =
            Run.kinbo(
                "solve",
                cities,
                "--json",
                "--threads",
                1,
                "--iterations",
                3,
                "--seed",
                seed,
                "--set",
                "start=random",
                "--neighborhoods",
                neighborhoods.replace('+', ','));
        expected.add("neighborhoods=" + neighborhoods + " " + seed + " " + solve.objective());
      }
    }
    assertThat(recorded("configuration", "seed", "objective"))
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  @Test
  void gapAndSuccessAreMeasuredAgainstTheBestKnown() throws IOException {
    write("best-known.csv", "file,best,status\na square's.tsp,32,wishful\n");
    assertThat(bench(square).succeeded().out()).contains("25.000 ± 0.000", " 0 [0, 66]");
    assertThat(recorded("objective", "gap")).containsExactly("40 25", "40 25");
    assertThat(bench(square, "--target-gap", 25).succeeded().out()).contains("100 [34, 100]");
  }

  @Test
  void aSolvesWarningIsRecordedAndShownOnce() {
    assertThat(bench(square, "--stall", 9).succeeded().err())
        .containsOnlyOnce("--stall has no effect");
    assertThat(recorded("message")).hasSize(2).allMatch(message -> message.contains("--stall"));
  }

  @Test
  void aGapBelowZeroIsWarnedOf() throws IOException {
    write("best-known.csv", "file,best\na square's.tsp,40\n");
    Path report = folder.resolve("report.html");
    Run run = bench(square, "--grid", "closed=true,false", "--report", report).succeeded();
    assertThat(run.err())
        .contains(
            "warning: a square's.tsp, closed=false: the gap is below zero, since 30 is better")
        .doesNotContain("closed=true");
    assertThat(report).content().contains("the gap is below zero");
  }

  @Test
  void anInstanceKeepsItsNameWhileNamesakesComeAndGo() throws IOException {
    Path first = squareIn("a", 10);
    Path second = squareIn("b", 20);
    Path table = write("table.csv", "file,best\na/x.tsp,40\nb/x.tsp,80\n");
    bench(first, "--best-known", table).succeeded();
    assertThat(bench(second, first, "--best-known", table).succeeded().err())
        .contains("has 2 of the 4");
    assertThat(bench(second).succeeded().err()).contains("has 2 of the 2");
    assertThat(bench(Path.of("").toAbsolutePath().relativize(second), first).succeeded().err())
        .contains("has 4 of the 4");
    assertThat(recorded("instance", "objective", "gap"))
        .containsExactly("x.tsp 40 0", "x.tsp 40 0", second + " 80 0", second + " 80 0");
    bench(squareIn("b", 30)).wasRefused("has changed");
  }

  @Test
  void aRunsFileOfTheFirstReleaseIsContinued() throws IOException {
    Path first = squareIn("a", 10);
    // That release made the runs of a/x.tsp again under its path, once it had a namesake.
    String line =
        "%s,kinbo,%s,feasible,40,min,,0.01,0,0,optimal,local,,--iterations 3 --threads 1,sha256:%s,0.01=40\n";
    String digest = FileDigest.sha256(first).substring(0, 16);
    String old =
        "instance,configuration,seed,status,objective,sense,gap,seconds,iterations,evaluations,stop,"
            + "worker,message,flags,digest,history\n"
            + line.formatted("x.tsp", 1, digest)
            + line.formatted("x.tsp", 2, digest)
            + line.formatted(first, 1, digest);
    Files.writeString(runs, old);
    assertThat(bench(first, squareIn("b", 20)).succeeded().err()).contains("has 2 of the 4");
    assertThat(runs).content().startsWith(old).hasLineCount(6);
  }

  @Test
  void noOutputReplacesAnInstanceWhenItsNameIsForgotten() throws IOException {
    Path other = squareIn("a", 20);
    String before = Files.readString(square);
    bench("--report", square, other).wasRefused("would replace");
    bench("--report", square).wasRefused("would replace");
    Run.kinbo("bench", "--output", square, other).wasRefused("not the header");
    assertThat(square).hasContent(before);
  }

  @Test
  void resumingKeepsWholeLinesAndMakesTheRest() throws IOException {
    bench(square, "--parallel", 1).succeeded();
    String whole = Files.readString(runs);
    Files.writeString(runs, whole.substring(0, whole.length() - 3));

    assertThat(bench(square, "--seed", 0).succeeded().err())
        .contains("has no end", "has 1 of the 2");
    bench(square).succeeded();
    assertThat(recorded("seed")).containsExactly("1", "0", "2");
    assertThat(Files.readAllLines(runs).get(1)).isEqualTo(whole.lines().toList().get(1));
  }

  @Test
  void runsOfAnotherDesignOrInstanceAreNeverMixedIn() throws IOException {
    bench(square).succeeded();
    String before = Files.readString(runs);
    bench(square, "--strategy", "descent")
        .wasRefused("line 2", "was run with", "--strategy descent");
    Files.writeString(square, Files.readString(square).replace("10 10", "20 20"));
    bench(square).wasRefused("has changed");
    assertThat(runs).hasContent(before);
  }

  @Test
  void aForeignOutputIsLeftAlone() throws IOException {
    Files.writeString(runs, "my,own,table");
    bench(square).wasRefused("not the header");
    assertThat(runs).hasContent("my,own,table");
  }

  @Test
  void aFailedRunIsRecordedAndTheRestGoOn() throws IOException {
    Path broken = write("broken.tsp", "TYPE: TSP\nDIMENSION: many\n");
    Run run = bench(broken, square, "--config", "good=", "--config", "bad=--set start=nowhere");

    assertThat(run.succeeded().err()).contains("6 of 8 runs failed", "nowhere");
    assertThat(recorded("instance", "configuration", "status"))
        .hasSize(8)
        .filteredOn(row -> !row.endsWith("failed"))
        .containsExactly("a square's.tsp good feasible", "a square's.tsp good feasible");
  }

  @Test
  @DisabledOnOs(WINDOWS)
  void aCompetitorIsScoredByOurCheckAndNotByItsClaim() throws IOException {
    Path boast = write("boast.json", "{\"objective\": 1, \"solution\": {\"tour\": [1, 3, 2, 4]}}");
    Path twice = write("twice.json", "{\"tour\": [1, 2, 2, 4]}");
    Run run =
        bench(
            square,
            "--external",
            "boast=test -f {instance} && cp " + boast + " {solution}",
            "--external",
            "twice=cat " + twice,
            "--external",
            "crash=echo seed {seed} >&2; exit 9");

    assertThat(run.succeeded().out()).containsPattern("boast +0 +0 +2 ");
    assertThat(recorded("configuration", "status", "objective"))
        .containsOnly(
            "kinbo feasible 40", "boast feasible 48", "twice infeasible ", "crash failed ");
    assertThat(recorded("message")).contains("the command exited with status 9. seed 2");
  }

  @Test
  void aPlanHoldsFlagsThatTheCommandLineOverrides() throws IOException {
    Path plan =
        write(
            "plan.txt",
            """
            # Two by two.
            "%s" --seeds 9
            --config 'quick=--strategy descent'  # the baseline
            --config slow= --grid dont-look=on,off
            """
                .formatted(square));
    bench("--plan", plan).succeeded();
    assertThat(recorded("configuration"))
        .hasSize(8)
        .containsOnly(
            "quick dont-look=on", "quick dont-look=off", "slow dont-look=on", "slow dont-look=off");
  }

  @Test
  void mistakesAreRefusedBeforeAnyRun() throws IOException {
    bench().wasRefused("instance");
    bench(folder.resolve("absent.tsp")).wasRefused("no file");
    bench(square, "--grid", "dont-lok=on,off").wasRefused("did you mean 'dont-look'");
    bench(square, "--grid", "strategy=ils,lis").wasRefused("unknown strategy");
    bench(square, "--config", "a=", "--config", "a=").wasRefused("two configurations");
    bench(square, "--config", "a=--seed 3").wasRefused("share their seeds");
    bench(square, "--external", "x=solver {instanse}").wasRefused("did you mean 'instance'");
    bench(square, "--report", square).wasRefused("would replace");
    bench("--plan", write("plan.txt", "\n--sedes 3")).wasRefused("line 2", "--sedes");
    bench("--plan", write("plan.txt", "--config 'a=")).wasRefused("line 1", "not closed");
    assertThat(runs).doesNotExist();
    bench(square, "--cluster", "127.0.0.1:5701").wasRefused("needs the cluster plugin");
  }

  private Run bench(Object... more) {
    Object[] common = {"bench", "--seeds", 2, "--iterations", 3, "--warm-up", 0, "--output", runs};
    return Run.kinbo(Stream.concat(Stream.of(common), Stream.of(more)).toArray());
  }

  private List<String> recorded(String... headers) {
    Column[] columns = Stream.of(headers).map(Column::required).toArray(Column[]::new);
    List<String> rows = new ArrayList<>();
    try (SourceFile source = SourceFile.open(runs)) {
      for (Row row : source.table(columns)) {
        rows.add(String.join(" ", Stream.of(columns).map(row::text).toList()));
      }
    }
    return rows;
  }

  private Path squareIn(String subfolder, int side) throws IOException {
    Files.createDirectories(folder.resolve(subfolder));
    return write(subfolder + "/x.tsp", Files.readString(square).replace("10", "" + side));
  }

  private Path write(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }
}
