package dev.kinbo.launcher.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.kinbo.launcher.Launch;
import dev.kinbo.launcher.Run;
import java.io.File;
import java.io.InputStream;
import java.math.BigDecimal;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens reports in headless Chromium, and works them with a probe script. */
class ReportIT {
  private static final String BROWSER = "chromium";
  private static final String MARKUP = "</script><img src=x onerror=alert(1)>";

  @TempDir Path folder;

  @BeforeAll
  static void needsTheBrowser() {
    assumeTrue(
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(bin -> Files.isExecutable(Path.of(bin, BROWSER))),
        "Install Chromium to test the HTML report.");
  }

  private Map<String, Object> solveAndView(Path instance, String flag) throws Exception {
    Launch.kinbo(folder, "", "solve", instance.getFileName(), flag, "--report=run.html")
        .succeeded();
    Map<String, Object> seen = view("probe.js");
    assertThat((BigDecimal) seen.get("fitted")).isPositive().isNotEqualTo(seen.get("zoomed"));
    return seen;
  }

  private Map<String, Object> view(String probeName) throws Exception {
    Path page = folder.resolve("run.html");
    try (InputStream probe = getClass().getResourceAsStream(probeName)) {
      String script = "<script>" + new String(probe.readAllBytes(), UTF_8) + "</script>";
      Files.writeString(page, Files.readString(page).replace("</head>", script + "</head>"));
    }
    Path dom = folder.resolve("dom");
    Process browser =
        new ProcessBuilder(
                BROWSER,
                "--headless",
                "--no-sandbox", // Builds often run as root, which the sandbox does not allow.
                "--disable-gpu",
                "--disable-background-networking",
                "--disable-component-update",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--user-data-dir=" + folder.resolve("profile"),
                "--window-size=1200,900",
                "--virtual-time-budget=2000",
                "--dump-dom",
                page.toUri().toString())
            .redirectOutput(dom.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      assertThat(browser.waitFor(120, TimeUnit.SECONDS)).as("the page settles").isTrue();
    } finally {
      browser.destroyForcibly();
    }
    String[] parts = Files.readString(dom).split(":?SEEN:?", -1);
    assertThat(parts.length).as("the probe ran to its end").isEqualTo(3);
    Map<String, Object> seen = new Run(0, URLDecoder.decode(parts[1], UTF_8), "").json();
    assertThat(seen).containsEntry("faults", List.of()).containsEntry("images", BigDecimal.ZERO);
    assertThat((BigDecimal) seen.get("chart")).isPositive();
    return seen;
  }

  @Test
  void aTourShowsItsNamesAsText() throws Exception {
    Path file = folder.resolve("<b>it's.csv");
    Files.writeString(file, "name,x,y\na,0,0\nb,2,0\nc,2,2\nd,0,2\n" + MARKUP + ",1,1\n");
    Map<String, Object> seen = solveAndView(file, "--seed=5");
    assertThat(seen).containsEntry("title", "<b>it's.csv (tsp)");
    assertThat(seen.get("refitted")).isEqualTo(seen.get("fitted"));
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
    Map<String, Object> seen = view("bench-probe.js");
    assertThat((String) seen.get("legend")).contains("plain", "</script><img");
    assertThat((String) seen.get("text")).contains("Against plain", "10/10");
    assertThat(seen).containsEntry("choices", List.of("All instances", "capitals.csv", "50.tsp"));
  }

  @Test
  void aLayoutShowsItsPiecesAndItsBound() throws Exception {
    Path file =
        Files.writeString(folder.resolve("cut.csv"), "name,width,height\ndoor,6,9\nlid,2,3");
    Map<String, Object> seen = solveAndView(file, "--set=width=6");
    assertThat((String) seen.get("hover")).contains("door");
    assertThat((String) seen.get("legend")).contains("bound");
  }

  @Test
  void aHundredThousandCitiesCanBeExplored() throws Exception {
    Map<String, Object> seen = solveAndView(Run.cities(100_000, folder), "--time=3s");
    assertThat((String) seen.get("hover")).containsPattern("\\d");
  }
}
