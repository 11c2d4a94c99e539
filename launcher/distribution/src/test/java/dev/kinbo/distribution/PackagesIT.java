package dev.kinbo.distribution;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static dev.kinbo.distribution.Installation.ROOT;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Packages depend one way, and each says what it is for. */
class PackagesIT {
  private static JavaClasses code;

  @BeforeAll
  static void readTheJars(@TempDir Path folder) throws IOException {
    code = ShippedCode.of(Installation.in(folder)).classes();
  }

  @Test
  void packagesFormNoCycle() {
    slices().assignedFrom(new ByPackage()).should().beFreeOfCycles().check(code);
  }

  private static final class ByPackage implements SliceAssignment {
    @Override
    public SliceIdentifier getIdentifierOf(JavaClass type) {
      // These two count as one: plugins rely on Command taking a Runner, and Backend being an
      // Extension.
      return SliceIdentifier.of(
          type.getPackageName().replace("dev.kinbo.api.job", "dev.kinbo.api"));
    }

    @Override
    public String getDescription() {
      return "their package";
    }
  }

  @Test
  void routingBuildsOnPlacesAndKnowsNoTour() {
    assertUsesOnly("dev.kinbo.routing..", "dev.kinbo.tsp..", "..tsp.places..");
  }

  @Test
  void sheetsBuildOnCutListsAndKnowNoStrip() {
    assertUsesOnly("dev.kinbo.sheets..", "dev.kinbo.packing..", "..packing.cutlist..");
  }

  /** Neither the drop-in nor the shared package uses the rest of the problem. */
  private static void assertUsesOnly(String dropIn, String problem, String shared) {
    noClasses()
        .that()
        .resideInAnyPackage(dropIn, shared)
        .should()
        .dependOnClassesThat(resideInAPackage(problem).and(resideOutsideOfPackage(shared)))
        .check(code);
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
