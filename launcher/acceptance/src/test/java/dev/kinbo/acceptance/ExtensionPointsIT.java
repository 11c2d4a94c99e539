package dev.kinbo.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Points, recipes and decoders, compiled as modules so that they see only exported packages. */
class ExtensionPointsIT {
  private static final Path SAMPLES = Run.ROOT.resolve("samples");

  @TempDir static Path scratch;
  private static Path folder;
  private static Path quota;

  @BeforeAll
  static void buildJars() throws IOException {
    folder = scratch.resolve("plugins");
    quota = Files.writeString(scratch.resolve("limit.txt"), "quota 20");
    Path host =
        module("quota", "exports com.example.quota;", "Quota", "Quota.Reader")
            .write(folder.resolve("quota.jar"));
    String requires =
        "requires quota; requires dev.kinbo.tsp; requires dev.kinbo.packing; requires dev.kinbo.setpartition;";
    JarBuilder addons = module("addons", requires, "Multiples", "Quick", "Shelves", "AddTwo");
    for (String problem : List.of("tsp", "packing", "setpartition")) {
      addons.against(Run.LIB.resolve("kinbo-problem-" + problem + ".jar"));
    }
    addons.against(host).version("2.5").write(folder.resolve("addons.jar"));
  }

  private static JarBuilder module(String name, String directives, String... providers)
      throws IOException {
    String prefix = "com.example." + name + ".";
    JarBuilder jar =
        new JarBuilder(scratch)
            .module(
                name,
                "requires transitive dev.kinbo.api; %s provides dev.kinbo.api.Extension with %s;"
                    .formatted(directives, prefix + String.join("," + prefix, providers)));
    try (Stream<Path> files =
        Files.list(Run.ROOT.resolve("launcher/acceptance/src/test/java/com/example/" + name))) {
      for (Path file : files.toList()) {
        jar.source(
            prefix + file.getFileName().toString().replace(".java", ""),
            Files.readString(file).replaceFirst("package .*;", ""));
      }
    }
    return jar;
  }

  private static Run kinbo(String command, Object subject, String flags) {
    List<Object> words = new ArrayList<>(List.of(command, subject, "--plugins", folder));
    Stream.of(flags.split(" ", -1)).filter(word -> !word.isEmpty()).forEach(words::add);
    return Run.kinbo(words.toArray());
  }

  private static String solve(Path file, String flags) {
    Run run = kinbo("solve", file, "--threads 1 --iterations 3 --json " + flags);
    assertThat(run.status()).as(run.err()).isZero();
    return run.out().replaceAll("\\s", "");
  }

  @Test
  void theSearchAndTheCheckObeyAnotherJarsRule() throws IOException {
    assertThat(solve(quota, "")).contains("\"number\":14");
    String result = solve(quota, "--set multiples.step=6");
    assertThat(result).contains("\"number\":18");
    Path saved = Files.writeString(scratch.resolve("result.json"), result);
    assertThat(Run.kinbo("check", quota, saved, "--plugins", folder, "--set", "step=6").status())
        .isZero();
    assertThat(Run.kinbo("check", quota, saved, "--plugins", folder).status()).isEqualTo(3);
  }

  @Test
  void aNamedRecipeIsChosenAndTheBoundNeedsNoLinKernighan() {
    Path holes = SAMPLES.resolve("drill-holes.tsp");
    assertThat(solve(holes, "--set recipe=quick"))
        .contains("\"strategy\":\"descent\"")
        .containsPattern("\"bound\":2\\d{4}");
    Run misspelled = kinbo("solve", holes, "--set recipe=quik");
    assertThat(misspelled.status()).isEqualTo(2);
    assertThat(misspelled.err()).contains("Did you mean 'quick'?");
  }

  @Test
  void aStrangersDecoderPacks() {
    Path tiles = SAMPLES.resolve("tiles.txt");
    assertThat(solve(tiles, "--set decoder=shelves --set rotate=true --set kerf=1"))
        .contains("\"strategy\":\"ils\"", "\"feasible\":true");
    assertThat(kinbo("solve", tiles, "--set decoder=none").err())
        .contains("sequence-pair, shelves, skyline");
  }

  @Test
  void describeShowsContributionsRecipesAndStrategies() {
    assertThat(kinbo("describe", "packing", "").out())
        .containsPattern("decoder +skyline, bottom-left, sequence-pair, shelves")
        .containsPattern("strategy +target-height")
        .containsPattern("weighting +It needs a state of the type Penalized")
        .containsPattern("memetic +.*recombination");
    assertThat(kinbo("describe", "quota", "").out())
        .containsPattern("rule +multiples")
        .contains("no instance generator", "kinbo describe quota FILE");
    assertThat(Run.kinbo("describe", "quota", quota, "--plugins", folder).out())
        .contains("Recipe for limit.txt");
  }

  @Test
  void pluginsShowsEachJar() throws IOException {
    Path broken = Files.createDirectory(scratch.resolve("broken"));
    Files.writeString(broken.resolve("torn.jar"), "no jar");
    assertThat(Run.kinbo("plugins", "--plugins", folder, "--plugins", broken).out())
        .contains("addons.jar 2.5: loaded", "torn.jar: skipped (damaged)", ": built-in")
        .containsPattern("requires .*quota")
        .containsPattern("rule +multiples");
    assertThat(Run.kinbo("plugins", "--json", "--plugins", broken).out())
        .containsPattern("\"status\" ?: ?\"damaged\"");
  }
}
