package dev.kinbo.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A user's plugin keeps its ids and its files, and the user is told. */
class PrecedenceIT {
  private static final Path HOLES = Run.ROOT.resolve("samples/drill-holes.tsp");

  @TempDir Path scratch;

  private Path folder() {
    return scratch.resolve("plugins");
  }

  /** Writes a plain jar with one extension, named Provider. */
  private void jar(String name, String packageName, String code) throws IOException {
    String header =
        "import dev.kinbo.api.*; import dev.kinbo.api.io.*; import dev.kinbo.api.problem.*; import dev.kinbo.api.search.*; import dev.kinbo.tsp.*; import java.util.*; public class Provider extends ";
    new JarBuilder(scratch)
        .against(
            Run.LIB.resolve("kinbo-problem-tsp.jar"),
            Run.LIB.resolve("kinbo-problem-setpartition.jar"))
        .source(packageName + ".Provider", header + code)
        .entry(
            "META-INF/services/dev.kinbo.api.Extension",
            (packageName + ".Provider").getBytes(StandardCharsets.UTF_8))
        .write(folder().resolve(name + ".jar"));
  }

  private void strategy(String id, String state) throws IOException {
    jar(
        id,
        "shared",
        """
        Strategy {
          public Provider() { super("%s", "Mine", %s.class); }
          public Runnable bind(Search<?> search) { return () -> search.warn("mine ran"); }
        }
        """
            .formatted(id, state));
  }

  private void tourProblem(String name, String packageName) throws IOException {
    jar(
        name,
        packageName,
        """
        Problem<TspInstance, Route> {
          final TspProblem tsp = new TspProblem();
          public Provider() { super("visits", "Visits by %s", TspInstance.class); }
          public Objective objective(TspInstance i) { return tsp.objective(i); }
          public Verdict check(TspInstance i, Route r) { return tsp.check(i, r); }
          public SearchSpace<Route> searchSpace(TspInstance i, Budget b, Context c) { return tsp.searchSpace(i, b, c); }
          public Map<String, Object> toJson(TspInstance i, Route r) { return tsp.toJson(i, r); }
          public Route fromJson(TspInstance i, Map<String, Object> j) { return tsp.fromJson(i, j); }
        }
        """
            .formatted(name));
  }

  private void reader(String name, String packageName, String match, String body)
      throws IOException {
    jar(
        name,
        packageName,
        """
        Format<TspInstance> {
          public Provider() { super("%s", "A reader", TspInstance.class); }
          public Match detect(Source s) { return Match.%s; }
          public TspInstance read(Source s, Context c) { %s }
        }
        """
            .formatted(name, match, body));
  }

  private Run solve(Path file, String... flags) {
    List<Object> words =
        new ArrayList<>(
            List.of("solve", file, "--plugins", folder(), "--threads", 1, "--iterations", 2));
    words.addAll(List.of(flags));
    return Run.kinbo(words.toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "tabu, dev.kinbo.api.state.State, drill-holes.tsp",
    "portfolio, dev.kinbo.setpartition.SetState, crew-duties.csv"
  })
  void aUsersStrategyWinsItsIdAndTheSummarySaysSo(String id, String state, String sample)
      throws IOException {
    strategy(id, state);
    Run run = solve(HOLES.resolveSibling(sample), "--strategy", id);
    assertThat(run.err()).contains("mine ran").doesNotContain("Skipped");
    assertThat(run.out()).contains("'%1$s' from %1$s.jar replaces Kinbo's own".formatted(id));
  }

  @Test
  void aNamesakeForAnotherStateReplacesNothing() throws IOException {
    strategy("tabu", "dev.kinbo.setpartition.SetState");
    Run run = solve(HOLES, "--strategy", "tabu");
    assertThat(run.status()).isZero();
    assertThat(run.out() + run.err()).doesNotContain("mine ran", "replaces");
  }

  @Test
  void aUsersCommandMayBeCalledPlugins() throws IOException {
    new JarBuilder(scratch).services().provider("plugins", "1").write(folder().resolve("mine.jar"));
    Run run = Run.kinbo("plugins", "word", "--plugins", folder());
    assertThat(run.out()).contains("got [word]");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void aUsersProblemReplacesADropInAndLeavesPlainToursAlone() throws IOException {
    tourProblem("drop-in", "dev.kinbo.visits");
    tourProblem("user", "shared");
    Run listing = Run.kinbo("list", "--plugins", folder());
    assertThat(listing.out()).contains("Visits by user").doesNotContain("Visits by drop-in");
    assertThat(listing.err()).isEmpty();
    assertThat(solve(HOLES, "--json").out()).containsPattern("\"problem\" ?: ?\"tsp\"");
    assertThat(solve(HOLES, "--problem", "visits").status()).isZero();
  }

  @Test
  void aUsersReaderThatTakesAFileFromASurerOneIsWarnedOf() throws IOException {
    reader(
        "greedy",
        "shared",
        "PLAUSIBLE",
        "return TspInstance.ofPoints(new double[3], new double[] {1, 2, 3});");
    Run run = solve(HOLES, "--json");
    assertThat(run.out()).contains("\"format\":\"greedy\"");
    assertThat(run.err()).contains("warning", "--format tsplib is a surer match");
  }

  @Test
  void aUsersReaderIsTriedBeforeASurerDropIn() throws IOException {
    reader(
        "drop-in",
        "dev.kinbo.visits",
        "CERTAIN",
        "throw new InputException(\"the drop-in read it\");");
    reader(
        "user",
        "shared",
        "PLAUSIBLE",
        "if (s.head().contains(\"other\")) throw new InputException(\"no\"); throw new IllegalStateException(\"the user read it\");");
    assertThat(solve(Files.writeString(scratch.resolve("a.vrp"), "@")).err())
        .contains("the user read it");
    assertThat(solve(Files.writeString(scratch.resolve("b.vrp"), "@other")).err())
        .contains("the drop-in read it");
  }
}
