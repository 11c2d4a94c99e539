package dev.kinbo.launcher.solve;

import static dev.kinbo.launcher.Run.CAPITALS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.Task;
import dev.kinbo.launcher.Run;
import dev.kinbo.launcher.process.ExitStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What an output may replace, and what reaches the terminal. */
class OutputsTest {
  @TempDir Path folder;

  private static Run solve(Path instance, Object... flags) {
    List<Object> words =
        new ArrayList<>(List.of("solve", instance, "--iterations=1", "--threads=1"));
    words.addAll(List.of(flags));
    return Run.kinbo(words.toArray());
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('~', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          --report ! other.csv ! name,x,y~a,0,0~b,1,1
          --report ! notes.txt ! remember the milk
          --report ! a.json ! {"formatVersion":1,"solution":{}}
          --checkpoint ! other.csv ! name,x,y~a,0,0~b,1,1
          --output ! other.csv ! name,x,y~a,0,0~b,1,1
          --output ! staff.csv ! name,phone~Ann,123
          --output ! page.svg ! <html><body>
          --output ! job.json ! {"width":5,"pieces":[]}
          --output ! run.json ! {"solution":{},"instanceSha256":""}
          --output ! a.tour ! TYPE: TSP~DIMENSION: 1~EDGE_WEIGHT_TYPE: EUC_2D~NODE_COORD_SECTION~1 0 0
          """)
  void aFileOfAnotherKindIsNotReplaced(String flag, String name, String text) throws IOException {
    Path file = write(name, text);
    Run run = solve(CAPITALS, flag, file);
    assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(run.err()).contains(flag + " would replace " + file);
    assertThat(file).hasContent(text.replace('~', '\n'));
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "tour", "json", "svg", "xlsx", "sol"})
  void anEarlierOutputOfAnotherInstanceIsReplaced(String ending) throws IOException {
    Path output = folder.resolve("best." + ending);
    Path report = folder.resolve("report");
    solve(Run.cities(8, folder), "--output", output, "--report", report).succeeded();
    byte[] earlier = Files.readAllBytes(output);
    solve(CAPITALS, "--output", output, "--report", report).succeeded();
    assertThat(output).binaryContent().isNotEqualTo(earlier);
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "json", "svg", "sol"})
  void anInfeasibleResultSaysSoAndSparesAGoodOne(String ending) throws IOException {
    Path output = folder.resolve("best." + ending);
    Path beside = folder.resolve("best.infeasible." + ending);
    Path hopeless = write("hopeless.csv", "name,cost,elements~p,1,A B~q,1,B C~r,1,A C");
    solve(write("easy.csv", "name,cost,elements~p,1,A B~q,1,C"), "--output", output).succeeded();
    String good = Files.readString(output);

    Run run = solve(hopeless, "--output", output);
    assertThat(run.status()).as(run.err()).isEqualTo(ExitStatus.NOT_FEASIBLE);
    assertThat(run.err()).contains(beside.toString());
    assertThat(output).hasContent(good);
    assertThat(beside).content().containsPattern("NOT FEASIBLE|\"feasible\":false");
    if (!ending.equals("svg")) {
      assertThat(Run.kinbo("check", hopeless, beside).status()).isEqualTo(ExitStatus.NOT_FEASIBLE);
    }
    assertThat(solve(hopeless, "--output", beside).err()).doesNotContain("left as it was");
  }

  @Test
  void aWorkbookIsReadBackAndTheSummarySaysWhatWasRead() {
    Path output = folder.resolve("best.xlsx");
    assertThat(solve(CAPITALS, "--output", output).succeeded().out())
        .containsPattern("columns +name=");
    Run.kinbo("check", CAPITALS, output).succeeded();
    assertThat(solve(CAPITALS, "--json").json()).containsKey("read");
  }

  @Test
  void theDraftsOfKilledRunsAreRemoved() throws IOException {
    long alive = ProcessHandle.current().parent().orElseThrow().pid();
    write(".best.json.kinbo-999999999-1a.tmp", "{");
    Files.setLastModifiedTime(write(".x.csv.kinbo-999999999-1a.tmp", ""), FileTime.fromMillis(0));
    Path inUse = write(".best.json.kinbo-" + alive + "-1a.tmp", "{");
    Path foreign = write(".notes.1a.tmp", "");
    Path output = folder.resolve("best.json");
    solve(CAPITALS, "--output", output).succeeded();
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files).containsExactlyInAnyOrder(inUse, foreign, output);
    }
  }

  @Test
  void escapeSequencesInNamesAreSpelledOut() throws IOException {
    Path file =
        write(
            "a\033[2J.csv",
            "name,cost,elements~p,1,\033]0;x\007 B~q,1,B \u009Bm~r,1,\033]0;x\007 \u009Bm");
    for (Run run : List.of(solve(file), solve(file, "--json"), Run.kinbo("check", file, "\033c"))) {
      assertThat(run.out() + run.err())
          .contains("\\u001B")
          .doesNotContain("\033", "\007", "\u009B");
    }
    assertThat(solve(file, "--json").json()).containsEntry("instance", "a\033[2J.csv");
  }

  @Test
  void aStartThatTheStateCannotHoldIsPassedOver() {
    Kinbo kinbo = Kinbo.create();
    Options options = Options.defaults().withIterations(1).withThreads(1);
    assertThat(
            fromTwoCities(kinbo, kinbo.read(Run.cities(30, folder), options), options).feasible())
        .isTrue();
  }

  private static <X> Result<X> fromTwoCities(Kinbo kinbo, Task<?, X> task, Options options) {
    return kinbo.solve(task, options).from(task.fromJson(Map.of("tour", List.of(1, 2)))).run();
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "json"})
  void aLayoutOfAnEarlierCutListIsCompleted(String ending) throws IOException {
    Path start = folder.resolve("start." + ending);
    solve(write("old.csv", "name,width,height~a,4,9~b,5,2"), "--set=width=10", "--output", start)
        .succeeded();
    Run run =
        solve(
            write("new.csv", "name,width,height~a,4,9~c,3,3"),
            "--set=width=10",
            "--initial",
            start);
    assertThat(run.succeeded().err()).contains("dropped: b.", "added: c.");
  }

  @Test
  void aStartThatNoLongerHoldsIsToldOf() throws IOException {
    Path sets = write("sets.csv", "name,cost,elements~p,1,A B~q,1,C~r,1,B C~s,5,A");
    Path start = write("start.csv", "name~p~r");
    assertThat(solve(sets, "--initial", start).err()).contains("warning: start.csv: ");
  }
}
