package dev.kinbo.tsp.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinbo.api.InputException;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.Task;
import dev.kinbo.tsp.Route;
import dev.kinbo.tsp.TspInstance;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Solution files, read back for the same instance and for one that has changed. */
class SavedRoutesTest extends SolvedFiles {
  private static final String SQUARE = "name,lat,lon|a & <b>,0,0|c,1,1|b,0,1|d,1,0";

  private final List<String> changes = new ArrayList<>();

  private Path saved(String instance, String ending) {
    Result<Route> result = solve(instance);
    Path file = folder.resolve("route." + ending);
    KINBO.solutionFiles().write(task(instance), result, file);
    return file;
  }

  private Route start(Task<TspInstance, Route> task, Path file) {
    Route route = KINBO.solutionFiles().readStart(task, file, changes::add);
    assertThat(task.check(route).violations()).isEmpty();
    return route;
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "csv", "tour", "sol", "gpx", "geojson"})
  void aStartTakesInANewCityAndDropsOneThatIsGone(String ending) {
    Path file = saved(SQUARE, ending);
    assertThat(KINBO.solutionFiles().read(task(SQUARE), file).solution())
        .isEqualTo(Route.of(0, 2, 1, 3));
    assertThat(start(task(SQUARE), file)).isEqualTo(Route.of(0, 2, 1, 3));
    assertThat(changes).isEmpty();

    Task<TspInstance, Route> larger = task(SQUARE + "|e,0.5,1.1");
    assertThat(start(larger, file)).isEqualTo(Route.of(0, 2, 4, 1, 3));
    assertThat(changes).singleElement().asString().endsWith("put in: e.");
    assertThat(larger.check(KINBO.solutionFiles().read(larger, file).solution()).feasible())
        .isFalse();

    Task<TspInstance, Route> smaller = task(SQUARE.replace("|d,1,0", ""));
    assertThat(start(smaller, file)).isEqualTo(Route.of(0, 2, 1));
    assertThat(changes).last().asString().contains("gone");
    assertThatThrownBy(() -> KINBO.solutionFiles().read(smaller, file))
        .isInstanceOf(InputException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "gpx", "geojson"})
  void citiesWithNoNamesAreKnownByTheirPlaces(String ending) {
    Path file = saved("lat,lon|0,0|1,1|0,1|1,0", ending);
    assertThat(start(task("lat,lon|0,0|0.5,1.1|1,1|0,1|1,0"), file))
        .isEqualTo(Route.of(0, 3, 1, 2, 4));
    assertThat(changes).singleElement().asString().endsWith("put in: 2.");
  }

  @Test
  void aStartIsBentToNewEnds() {
    Path file = saved(SQUARE, "json");
    assertThat(start(task(SQUARE, "from=c"), file)).isEqualTo(Route.of(1, 3, 0, 2));
    assertThat(changes).isEmpty();
    start(task(SQUARE, "from=c", "end=b"), file);
    assertThat(changes).singleElement().asString().contains("does not start at city c");
  }

  @Test
  void aStartMayRepeatACityButMustShareOne() {
    assertThat(start(task(SQUARE), file("twice.tour", "1 3 2 4 1")))
        .isEqualTo(Route.of(0, 2, 1, 3));
    assertThatThrownBy(() -> start(task(SQUARE), file("other.csv", "name|x|y")))
        .hasMessageContainingAll("other.csv", "no city");
  }

  @Test
  void aStartMayLackMostOfALargeInstance() {
    String line =
        IntStream.range(0, 12_000)
            .mapToObj(i -> i + ",0")
            .collect(Collectors.joining("|", "x,y|", ""));
    String everyTenth =
        IntStream.range(0, 1200).mapToObj(i -> "" + (10 * i + 1)).collect(Collectors.joining(" "));
    Task<TspInstance, Route> task = task(line, "closed=false");
    Route route = start(task, file("few.tour", everyTenth));
    assertThat(task.objective().toDecimal(task.check(route).objective()).intValue())
        .isLessThan(2 * 12_000);
  }

  @ParameterizedTest
  @CsvSource({
    "a.sol, 4|0 2 1 3",
    "a.tour, 4|0 2|1 3",
    "a.tour, 4 4|0 2 10|2 1 10|1 3 10|3 0 10",
    "a.sol, 4 4|0 2 10|2 1 10|1 3 10|3 0 10",
    "a.tour, 1|3|2|4",
    "a.tour, 0 2 1 3",
    "a.sol, TYPE: TOUR|TOUR_SECTION|1 3 2 4 -1"
  })
  void readsTheToursOfConcordeAndLinkern(String name, String text) {
    assertThat(KINBO.solutionFiles().read(task(SQUARE), file(name, text)).solution())
        .isEqualTo(Route.of(0, 2, 1, 3));
  }

  @Test
  void refusesThoseWhenTheyAreBroken() {
    assertThatThrownBy(() -> KINBO.solutionFiles().read(task(SQUARE), file("a.sol", "4|0 2 1")))
        .hasMessageContaining("cut short");
    assertThatThrownBy(
            () -> KINBO.solutionFiles().read(task(SQUARE), file("a.sol", "4 4|0 2 1|1 3 1")))
        .hasMessageContaining("line 3");
  }
}
