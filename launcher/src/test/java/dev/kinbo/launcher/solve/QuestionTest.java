package dev.kinbo.launcher.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinbo.api.Extension;
import dev.kinbo.api.Parameter;
import dev.kinbo.engine.Catalog;
import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import dev.kinbo.launcher.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

class QuestionTest {
  private static final Kinbo SHIPPED = Kinbo.withPlugins(List.of(Run.ROOT.resolve("plugins")));

  /** A value other than the default for a parameter, and a sample that its problem reads. */
  private record Change(String problem, String name, String value, String sample) {}

  private static final List<Change> SEARCH_ONLY =
      List.of(
          new Change("tsp", "neighbors", "3", "capitals.csv"),
          new Change("tsp", "candidates", "quadrant", "capitals.csv"),
          new Change("setpartition", "presolve", "false", "ward-shifts.mps"),
          new Change("setpartition", "memory", "counts", "ward-shifts.mps"),
          new Change("packing", "decoder", "bottom-left", "tiles.txt"));

  /** A plugin's own kind of extension, for every problem. */
  private static final class Rule extends Extension {
    Rule() {
      super(
          "rule",
          "curfew",
          "",
          Parameter.text("hour", "", ""),
          Parameter.text("effort", "", "").searchOnly());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "closed, true",
    "tsp.closed, true",
    "one-way, true",
    "encoding, true",
    "column:x, true",
    "hour, true",
    "effort, false",
    "neighbors, false",
    "population, false",
    "start, false",
    "recipe, false",
    "width, false",
    "misspelled, false"
  })
  void aSettingIsPartOfTheQuestionUnlessItIsKnownNotToBe(String key, boolean part) {
    Catalog catalog = Kinbo.create(new Rule()).catalog();
    Question question = new Question(catalog.problem("tsp"), catalog);
    assertThat(question.firstChange(Map.of(key, "1"), Map.of(key, "2")).isPresent())
        .isEqualTo(part);
    assertThat(question.firstChange(Map.of(key, "1"), Map.of(key, "1.0"))).isEmpty();
  }

  @ParameterizedTest
  @FieldSource("SEARCH_ONLY")
  void aSettingOfTheSearchLeavesTheInstanceAsItIs(Change change) {
    Path sample = Run.ROOT.resolve("samples").resolve(change.sample());
    Options options = Options.defaults().withProblem(change.problem());
    Object changed =
        SHIPPED.read(sample, options.withSetting(change.name(), change.value())).instance();
    assertThat(changed)
        .usingRecursiveComparison()
        .isEqualTo(SHIPPED.read(sample, options).instance());
  }

  @Test
  void everyOtherShippedParameterIsPartOfTheQuestion() {
    assertThat(SHIPPED.catalog().extensions())
        .flatMap(Extension::parameters)
        .filteredOn(Parameter::isSearchOnly)
        .map(Parameter::name)
        .hasSameElementsAs(SEARCH_ONLY.stream().map(Change::name).toList());
  }
}
