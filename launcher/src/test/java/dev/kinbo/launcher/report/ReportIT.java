package dev.kinbo.launcher.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinbo.launcher.Launch;
import dev.kinbo.launcher.Run;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens reports in headless Chromium, works them with a probe script, and prints them. */
class ReportIT {
  private static final String MARKUP = "</script><img src=x onerror=alert(1)>";

  @TempDir Path folder;

  @BeforeAll
  static void needsTheBrowser() {
    Browser.assumeInstalled("chromium");
  }

  private Run solve(Path instance, String... flags) {
    List<Object> words =
        new ArrayList<>(
            List.of("solve", instance, Run.DROP_INS, "--report", folder.resolve("run.html")));
    words.addAll(List.of(flags));
    return Run.kinbo(words.toArray());
  }

  private Map<String, Object> view(String probe, int width) throws Exception {
    Map<String, Object> seen = new Browser(folder.resolve("run.html")).probe(probe, width);
    assertThat(seen).containsEntry("faults", List.of()).containsEntry("images", BigDecimal.ZERO);
    assertThat((BigDecimal) seen.get("chart")).isPositive();
    return seen;
  }

  private Map<String, Object> viewOnAPhone() throws Exception {
    Map<String, Object> seen = view("probe.js", Browser.PHONE);
    assertThat(seen).containsEntry("tooWide", List.of());
    return seen;
  }

  private List<String> print() throws Exception {
    return new Browser(folder.resolve("run.html")).print();
  }

  private static List<String> texts(Map<String, Object> seen, String key) {
    return ((List<?>) seen.get(key)).stream().map(String::valueOf).toList();
  }

  private static Path sample(String name) {
    return Run.ROOT.resolve("samples").resolve(name);
  }

  @Test
  void aTourShowsItsNamesAsText() throws Exception {
    Path file = folder.resolve("<b>it's.csv");
    Files.writeString(file, "name,x,y\na,0,0\nb,2,0\nc,2,2\nd,0,2\n" + MARKUP + ",1,1\n");
    Launch.kinbo(folder, "", "solve", file.getFileName(), "--seed=5", "--report=run.html")
        .succeeded();
    Map<String, Object> seen = view("probe.js", Browser.DESK);
    assertThat(seen).containsEntry("title", "<b>it's.csv (tsp)");
    assertThat(seen).containsEntry("refits", true);
    assertThat(texts(seen, "rows")).anyMatch(row -> row.contains(MARKUP));
    assertThat((String) seen.get("hover")).contains(MARKUP);
    assertThat((String) seen.get("text"))
        .contains("8.828427", "kinbo solve '<b>it'\\''s.csv'", "--seed 5");
  }

  @Test
  void aBenchmarkShowsACurveForEachConfiguration() throws Exception {
    Run.kinbo(
            "bench",
            Run.CAPITALS,
            Run.cities(50, folder),
            "--iterations=2",
            "--warm-up=0",
            "--config=plain=",
            "--config=" + MARKUP.replace('=', ':') + "=--strategy ils",
            "--report",
            folder.resolve("run.html"))
        .succeeded();
    Map<String, Object> seen = view("bench-probe.js", Browser.DESK);
    assertThat((String) seen.get("legend")).contains("plain", "</script><img");
    assertThat((String) seen.get("text")).contains("Against plain", "10/10");
    assertThat(seen).containsEntry("choices", List.of("All instances", "capitals.csv", "50.tsp"));
  }

  @Test
  void aLayoutShowsItsPiecesAndItsBound() throws Exception {
    Path file =
        Files.writeString(folder.resolve("cut.csv"), "name,width,height\ndoor,6,9\nlid,2,3");
    solve(file, "--set=width=6").succeeded();
    Map<String, Object> seen = view("probe.js", Browser.DESK);
    assertThat((String) seen.get("hover")).contains("door");
    assertThat((String) seen.get("legend")).contains("bound");
  }

  @Test
  void aHundredThousandCitiesCanBeExplored() throws Exception {
    solve(
            Run.cities(100_000, folder),
            "--strategy=descent",
            "--neighborhoods=2-opt",
            "--set=candidates=quadrant",
            "--iterations=1",
            "--threads=1")
        .succeeded();
    Map<String, Object> seen = view("probe.js", Browser.DESK);
    assertThat((String) seen.get("hover")).containsPattern("\\d");
    assertThat((String) seen.get("text"))
        .contains("cut: it shows the first 10,000 of 100,001 rows");
  }

  @Test
  void aTourShowsItsStartDirectionAndLegsBeforeTheSearch() throws Exception {
    solve(Run.CAPITALS, "--iterations=5").succeeded();
    Map<String, Object> seen = viewOnAPhone();
    assertThat(texts(seen, "labels")).contains("Start: Paris");
    assertThat((BigDecimal) seen.get("arrowheads")).isPositive();
    assertThat(texts(seen, "rows")).hasSize(25).last().asString().startsWith("back|Paris|");
    assertThat((String) seen.get("text")).containsSubsequence("Leg (km)", "How it was found");
  }

  @Test
  void eachRouteIsPrintedOnAPageOfItsOwn() throws Exception {
    String[] flags = {
      "--problem=routing", "--set=capacity=60", "--set=speed=25", "--iterations=50"
    };
    solve(sample("bakery.csv"), flags).succeeded();
    long routes = ((String) viewOnAPhone().get("text")).lines().filter("Timetable"::equals).count();
    List<String> pages = print();
    assertThat(routes).isGreaterThan(1);
    for (int route = 1; route <= routes; route++) {
      assertThat(pages.get(route))
          .startsWith("Vehicle " + route)
          .contains("Depot: Bakery", "Arrive")
          .containsOnlyOnce("Timetable");
    }
    assertThat(pages.get((int) routes + 1)).startsWith("How it was found");
  }

  @Test
  void eachSheetIsPrintedOnAPageOfItsOwnWithItsPartsAndCuts() throws Exception {
    solve(sample("cabinet.csv"), "--set=sheet=1220x2440", "--iterations=50").succeeded();
    long sheets = ((String) viewOnAPhone().get("text")).lines().filter("Cuts"::equals).count();
    List<String> pages = print();
    assertThat(sheets).isGreaterThan(1);
    for (int sheet = 1; sheet <= sheets; sheet++) {
      assertThat(pages.get(sheet)).startsWith("Sheet " + sheet + " of").contains("Parts", "Cuts");
    }
  }

  @Test
  void aPageOfAnInfeasiblePlanSaysSo() throws Exception {
    Path file = folder.resolve("heavy.csv");
    Files.writeString(file, "name,x,y,demand\nyard,0,0,\na,1,0,4\nb,0,1,4\n");
    solve(file, "--problem=routing", "--set=capacity=5", "--set=vehicles=1", "--iterations=5");
    assertThat(print().get(1)).startsWith("Vehicle 1").contains("NOT FEASIBLE");
  }

  @Test
  void aStripsSmallPiecesHaveNumbersAndALegend() throws Exception {
    Path file = folder.resolve("cut.csv");
    Files.writeString(file, "name,width,height\ndoor,600,900\nwedge,9,12\n");
    solve(file, "--set=width=700", "--iterations=1").succeeded();
    Map<String, Object> seen = viewOnAPhone();
    assertThat(texts(seen, "labels")).containsExactly("#1 door", "600 \u00d7 900", "2");
    assertThat(texts(seen, "rows").get(1)).startsWith("2|wedge|9|12|");
  }

  @Test
  void aLargeRosterListsItsDutiesAndShowsNoBlankBoxes() throws Exception {
    Path file = folder.resolve("crew.csv");
    Run.kinbo("generate", "setpartition", "--size=300", "--output", file).succeeded();
    solve(file, "--iterations=20", "--set=rows=cover").succeeded();
    Map<String, Object> seen = viewOnAPhone();
    assertThat((String) seen.get("text")).contains("Chosen sets", "Where each element is");
    assertThat(texts(seen, "rows")).hasSizeGreaterThan(300);
    assertThat(seen).doesNotContainKey("hover");
  }
}
