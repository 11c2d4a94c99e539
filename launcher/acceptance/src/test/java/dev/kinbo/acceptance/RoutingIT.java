package dev.kinbo.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Routing as a drop-in, and a stranger's rule that is compiled against its exports alone. */
class RoutingIT {
  private static final Path EXAMPLE = Run.ROOT.resolve("plugins/examples/rule");
  private static final Path STOPS = EXAMPLE.resolve("sample.csv");

  @TempDir static Path scratch;
  private static Path rules;

  @BeforeAll
  static void buildTheRule() throws IOException {
    String code = Files.readString(EXAMPLE.resolve("src/main/java/com/example/apart/Apart.java"));
    rules = scratch.resolve("rules");
    new JarBuilder(scratch)
        .module(
            "apart",
            "requires dev.kinbo.routing; provides dev.kinbo.api.Extension with com.example.apart.Apart;")
        .source("com.example.apart.Apart", code.replaceFirst("package .*;", ""))
        .against(
            Run.ROOT.resolve("plugins/kinbo-routing.jar"),
            Run.LIB.resolve("kinbo-model.jar"),
            Run.LIB.resolve("kinbo-problem-tsp.jar"))
        .write(rules.resolve("apart.jar"));
  }

  private static Run solve(Path file, Object... flags) {
    List<Object> words = new ArrayList<>(List.of("solve", file, "--threads=1", "--iterations=20"));
    words.addAll(List.of(flags));
    return Run.kinbo(words.toArray());
  }

  @Test
  void theSearchTheCheckAndTheReportObeyADroppedInRule() {
    Path mixed = scratch.resolve("mixed.json");
    Run without = solve(STOPS, "--problem=routing", "--output", mixed);
    assertThat(without.out()).contains("routes 1").containsPattern("ignored +cargo");

    Run check = Run.kinbo("check", STOPS, mixed, "--problem=routing", "--plugins", rules);
    assertThat(check.status()).isEqualTo(3);
    assertThat(check.out()).contains("does not fit on vehicle 1: it breaks the rule 'apart'");

    Run with = solve(STOPS, "--problem=routing", "--plugins", rules);
    assertThat(with.status()).as(with.err()).isZero();
    assertThat(with.out()).contains("routes 2", "Rules: apart.");

    Path report = scratch.resolve("report.html");
    Run tooFew =
        solve(
            STOPS, "--problem=routing", "--plugins", rules, "--set=vehicles=1", "--report", report);
    assertThat(tooFew.status()).isEqualTo(3);
    assertThat(report).content().contains("Food and chemicals never ride together");
  }

  @Test
  void theRulesOwnErrorNamesTheLine() throws IOException {
    String table = Files.readString(STOPS).replace("2,food", "2,fuel");
    Path file = Files.writeString(scratch.resolve("fuel.csv"), table);
    Run run = solve(file, "--problem=routing", "--plugins", rules);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("fuel.csv, line 3: cargo must be food or chemicals");
  }

  @Test
  void aStartSaysWhatChanged() throws IOException {
    Path plan =
        Files.writeString(scratch.resolve("old.json"), "{\"routes\":[[\"Grocer\",\"Inn\"]]}");
    Run run = solve(STOPS, "--problem=routing", "--initial", plan);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.err()).contains("dropped: Inn.", "planned in: Paint Shop, Canteen");
  }
}
