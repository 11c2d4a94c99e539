package dev.kinbo.launcher.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.kinbo.launcher.Run;
import java.io.File;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Opens a page in headless Chromium, off the network. Its scratch files lie beside the page. */
record Browser(Path page) {
  static final int DESK = 1200;
  static final int PHONE = 390;

  /** A window cannot be as narrow as a phone, but a frame can. It passes on what a probe posts. */
  private static final String FRAME =
      """
      <iframe src="probed.html" width="%d" height="800"></iframe>
      <script>
        onmessage = ({ data }) => {
          document.documentElement.textContent = 'SEEN:' + encodeURIComponent(data) + ':SEEN';
        };
      </script>
      """;

  static void assumeInstalled(String program) {
    assumeTrue(
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(bin -> Files.isExecutable(Path.of(bin, program))),
        "Install " + program + " to test the HTML report.");
  }

  /** What a probe script saw, at a width in pixels. */
  Map<String, Object> probe(String name, int width) throws Exception {
    try (InputStream probe = getClass().getResourceAsStream(name)) {
      String script = "<script>" + new String(probe.readAllBytes(), UTF_8) + "</script>";
      Files.writeString(
          page.resolveSibling("probed.html"),
          Files.readString(page).replace("</head>", script + "</head>"));
    }
    Path frame = Files.writeString(page.resolveSibling("frame.html"), FRAME.formatted(width));
    String[] parts = chromium("--dump-dom", frame).split(":?SEEN:?", -1);
    assertThat(parts.length).as("the probe ran to its end").isEqualTo(3);
    return new Run(0, URLDecoder.decode(parts[1], UTF_8), "").json();
  }

  /** The text of each printed page, with its spaces squeezed. */
  List<String> print() throws Exception {
    assumeInstalled("pdftotext");
    Path pdf = page.resolveSibling("printed.pdf");
    chromium("--print-to-pdf=" + pdf, page);
    return Arrays.stream(run(List.of("pdftotext", "-layout", pdf.toString(), "-")).split("\f", 0))
        .map(text -> text.replaceAll("\\s+", " ").strip())
        .toList();
  }

  private String chromium(String job, Path file) throws Exception {
    assumeInstalled("chromium");
    List<String> command =
        new ArrayList<>(
            List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--user-data-dir=" + page.resolveSibling("profile"),
                "--window-size=1300,900",
                "--virtual-time-budget=2000",
                "--no-pdf-header-footer"));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox"); // The sandbox does not start for root.
    }
    command.addAll(List.of(job, file.toUri().toString()));
    return run(command);
  }

  private String run(List<String> command) throws Exception {
    Path out = page.resolveSibling("out");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(out.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      assertThat(process.waitFor(120, TimeUnit.SECONDS)).as("the page settles").isTrue();
    } finally {
      process.destroyForcibly();
    }
    return Files.readString(out);
  }
}
