package dev.kinbo.packing.format;

import static dev.kinbo.packing.PackingFixtures.ungrouped;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;

import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Canvas;
import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.Task;
import dev.kinbo.packing.PackingFixtures;
import dev.kinbo.packing.PackingProblem;
import dev.kinbo.packing.decoder.SkylineState;
import dev.kinbo.packing.strip.Layout;
import dev.kinbo.packing.strip.Layout.Placement;
import dev.kinbo.packing.strip.PackingInstance;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WritingTest {
  private static final PackingInstance ONE = PackingFixtures.of(10, 4, 2);

  @Test
  void aLayoutSurvivesJsonEvenWhereNamesRepeat() {
    for (int seed = 0; seed < 100; seed++) {
      PackingInstance instance = PackingFixtures.varied(seed, 60);
      Map<String, Object> json =
          LayoutJson.write(instance, new SkylineState(ungrouped(instance)).solution());
      Layout back = LayoutJson.read(instance, json);
      assertEquals(json, LayoutJson.write(instance, back));
      assertEquals(List.of(), new PackingProblem().check(instance, back).violations());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"layout.json", "layout.csv"})
  void aLayoutSurvivesAFile(String name, @TempDir Path folder) {
    Kinbo kinbo = Kinbo.create();
    Options options = Options.defaults().withThreads(1).withIterations(0);
    Task<?, Layout> task = kinbo.task(new PackingProblem(), PackingFixtures.varied(3, 20), options);
    Result<Layout> result = kinbo.solve(task, options).run();
    kinbo.solutionFiles().write(task, result, folder.resolve(name));
    Layout back = kinbo.solutionFiles().read(task, folder.resolve(name)).solution();
    assertEquals(task.toJson(result.solution()), task.toJson(back));
  }

  @Test
  void refusesPlacementsThatAreNotOfThisInstance() {
    assertRefused("id", 2, "no piece '2'");
    assertRefused("width", 5, "5 x 2");
    assertRefused("rotated", true, "when rotated");
    assertRefused("x", 0.5, "decimals");
    assertRefused("y", 1e300, "too far");
    assertRefused("y", "low", "'y' of entry 1 of 'placements' must be a number");
  }

  @Test
  void drawsTheStripThePiecesAndTheUtilization() {
    Canvas canvas = mock(Canvas.class);
    new PackingProblem().draw(ONE, new Layout(List.of(new Placement(0, 3, 0, true))), canvas);
    verify(canvas).box(0, 0, 10, 4, Canvas.NEUTRAL, "strip");
    verify(canvas).piece(3, 0, 2, 4, 0, 1, "1 (rotated)", "2 \u00d7 4");
    verify(canvas).caption("pieces 1, width 10, height 4, utilization 20.00%");
  }

  private static void assertRefused(String key, Object value, String words) {
    Map<String, Object> piece =
        new HashMap<>(Map.of("id", 1, "x", 0, "y", 0, "width", 4, "height", 2));
    piece.put(key, value);
    Map<String, Object> json = Map.of("placements", List.of(piece));
    String message =
        assertThrows(InputException.class, () -> LayoutJson.read(ONE, json)).getMessage();
    assertTrue(message.contains(words), message);
  }
}
