package dev.kinbo.distribution;

import static dev.kinbo.distribution.Installation.ROOT;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Packages depend one way, and each says what it is for. */
class PackagesIT {
  /** One package's use of another. */
  private record Use(String from, String to) {
    static Use of(Dependency dependency) {
      return new Use(
          dependency.getOriginClass().getPackageName(),
          dependency.getTargetClass().getBaseComponentType().getPackageName());
    }

    Use reversed() {
      return new Use(to, from);
    }
  }

  /** Two packages, named from after {@code dev.kinbo}, that released signatures tie together. */
  private record ForcedPair(String one, String other, String reason) {
    List<Use> uses() {
      Use use = new Use("dev.kinbo." + one, "dev.kinbo." + other);
      return List.of(use, use.reversed());
    }
  }

  private static final List<ForcedPair> FORCED =
      List.of(
          new ForcedPair(
              "api", "api.job", "Command.run takes a Runner, and Backend extends Extension"),
          new ForcedPair(
              "tsp",
              "tsp.graph",
              "TourState.graph returns a Graph, and Graph.of takes a TspInstance"),
          new ForcedPair(
              "packing",
              "packing.state",
              "PackingProblem.searchSpace makes the states, and PackingState is a State<Layout>"),
          new ForcedPair(
              "packing",
              "packing.format",
              "PackingProblem.fromJson builds a Layout as the CSV format does; in the exported package, that shared code would be exported too"),
          new ForcedPair(
              "setpartition",
              "setpartition.relax",
              "SetProblem.searchSpace needs the relaxation, which reads a SetMatrix; in the exported package, it would be exported too"));

  private static Map<Use, List<Dependency>> uses;

  @BeforeAll
  static void readTheJars(@TempDir Path folder) throws IOException {
    uses =
        ShippedCode.of(Installation.in(folder)).classes().stream()
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .collect(groupingBy(Use::of));
    uses.keySet().removeIf(use -> use.from().equals(use.to()));
  }

  @Test
  void noOtherPackagesDependOnEachOther() {
    List<Use> allowed = FORCED.stream().flatMap(pair -> pair.uses().stream()).toList();
    List<String> mutual =
        uses.keySet().stream()
            .filter(use -> uses.containsKey(use.reversed()) && !allowed.contains(use))
            .map(use -> use + ", as in: " + uses.get(use).get(0).getDescription())
            .sorted()
            .toList();
    assertThat(mutual).isEmpty();
  }

  @Test
  void theForcedPairsAreFewAndStillExist() {
    assertThat(FORCED).hasSizeLessThanOrEqualTo(7);
    assertThat(FORCED)
        .filteredOn(pair -> !uses.keySet().containsAll(pair.uses()))
        .as("pairs to take off the list")
        .isEmpty();
  }

  /** Reads the sources, since the examples count too, and a comment leaves no bytecode. */
  @Test
  void everyPackageSaysWhatItIsFor() throws IOException {
    List<Path> descriptions =
        Installation.treeOf(ROOT).stream()
            .filter(PackagesIT::isMainSource)
            .map(source -> source.resolveSibling("package-info.java"))
            .distinct()
            .toList();
    assertThat(descriptions).isNotEmpty().filteredOn(Files::notExists).as("missing").isEmpty();
    assertThat(descriptions)
        .allSatisfy(file -> assertThat(file).content().containsPattern("/\\*\\*[\\s*]+\\w"));
  }

  private static boolean isMainSource(Path file) {
    String path = ROOT.relativize(file).toString();
    return path.matches(".*/src/main/java/.+/.+\\.java") && !path.contains("/target/");
  }
}
