package dev.kinbo.tsp;

import static dev.kinbo.tsp.Fixtures.KINBO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinbo.api.InputException;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Task;
import dev.kinbo.tsp.tour.Edge;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TspProblemTest {
  private static final TspInstance RECTANGLE =
      TspInstance.of(
          TspInstance.ofPoints(new double[] {0, 4, 4, 0}, new double[] {0, 0, 3, 3})
              .places()
              .withNames(List.of("a", "b", "c", "d")));

  private static Task<TspInstance, Route> task(TspInstance instance, String... settings) {
    Options options = Options.defaults();
    for (int i = 0; i < settings.length; i += 2) {
      options = options.withSetting(settings[i], settings[i + 1]);
    }
    return KINBO.task(new TspProblem(), instance, options);
  }

  @Test
  void measuresToursAndPaths() {
    assertThat(task(RECTANGLE).check(Route.of(0, 2, 1, 3)).objective()).isEqualTo(16);
    assertThat(task(RECTANGLE, "closed", "false").check(Route.of(0, 2, 1, 3)).objective())
        .isEqualTo(13);
  }

  @Test
  void namesWhatIsWrongWithARoute() {
    assertThat(task(RECTANGLE).check(Route.of(0, 1, 1, 3)).violations())
        .containsExactly("city b is visited more than once", "city c is not visited");
    assertThat(task(RECTANGLE, "end", "c").check(Route.of(1, 2, 0, 3)).violations())
        .containsExactly("the path does not start at city a", "the path does not end at city c");
    assertThat(
            task(RECTANGLE.withFixedEdges(List.of(new Edge(2, 0))))
                .check(Route.of(0, 1, 2, 3))
                .violations())
        .containsExactly("the fixed edge a-c is missing");
  }

  @Test
  void keepsNamesThroughJson() {
    Map<String, Object> json = task(RECTANGLE).toJson(Route.of(0, 3, 2, 1));
    assertThat(json).isEqualTo(Map.of("tour", List.of("a", "d", "c", "b")));
    assertThat(task(RECTANGLE).fromJson(json)).isEqualTo(Route.of(0, 3, 2, 1));
  }

  @Test
  void refusesWhatHasNoRoute() {
    assertRefused("no city 'z'", RECTANGLE, "end", "z");
    assertRefused("first city", RECTANGLE, "end", "a");
    assertRefused("closed tour has no end", RECTANGLE, "end", "b", "closed", "true");
    assertRefused(
        "branch",
        RECTANGLE.withFixedEdges(List.of(new Edge(0, 1), new Edge(0, 2), new Edge(0, 3))));
    assertRefused(
        "loop", RECTANGLE.withFixedEdges(List.of(new Edge(0, 1), new Edge(1, 2), new Edge(2, 0))));
    assertRefused("loop", RECTANGLE.withFixedEdges(List.of(new Edge(0, 1))), "end", "b");
    assertRefused("overflow", TspInstance.ofPoints(new double[] {0, 1e17}, new double[2]));
  }

  @Test
  void solvesATourThatIsFixedWhole() {
    List<Edge> all = List.of(new Edge(0, 2), new Edge(2, 1), new Edge(1, 3), new Edge(3, 0));
    assertThat(Fixtures.length(RECTANGLE.withFixedEdges(all), Fixtures.iterations(5)))
        .isEqualTo(16);
  }

  @Test
  void warnsWhenEveryDistanceRoundsToZero() {
    TspInstance tiny = TspInstance.ofPoints(new double[] {0, 0.1, 0.2}, new double[3]);
    assertThat(task(tiny).warnings()).singleElement().asString().contains("Scale");
    assertThat(task(RECTANGLE).warnings()).isEmpty();
  }

  private static void assertRefused(String word, TspInstance instance, String... settings) {
    assertThatThrownBy(() -> task(instance, settings))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(word);
  }
}
