package dev.kinbo.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Neighborhoods for the TSP, built here and used by the packaged launcher. */
class DropInIT {
  private static final Path SAMPLE = Run.ROOT.resolve("samples/drill-holes.tsp");

  @TempDir static Path folder;

  /** All the jars hold the same class names, so blame cannot go by name. */
  private static JarBuilder neighborhood(String id, String eachScan) throws IOException {
    return new JarBuilder(folder)
        .against(Run.LIB.resolve("kinbo-problem-tsp.jar"))
        .source(
            "shared.Provider",
            """
            import dev.kinbo.api.search.*;
            import dev.kinbo.tsp.TourState;
            public class Provider extends Neighborhood {
              public Provider() { super("%s", "Swaps a city with the next", TourState.class); }
              public Moves bind(Search<?> search) {
                TourState tour = search.state(TourState.class);
                return new Moves() {
                  int scans;
                  int after(int city) { return tour.positionOf(tour.next(city)); }
                  public int anchors() { return tour.size(); }
                  public void scan(int city, MoveSink sink) {
                    %s
                    sink.offer(0, tour.swapDelta(tour.positionOf(city), after(city), 0));
                  }
                  public void apply(int city, long move) {
                    tour.swap(tour.positionOf(city), after(city));
                  }
                };
              }
            }
            """
                .formatted(id, eachScan));
  }

  @BeforeAll
  static void buildJars() throws IOException {
    neighborhood("adjacent", "")
        .pluginModule("adjacent", "requires dev.kinbo.tsp;")
        .write(folder.resolve("adjacent.jar"));
    neighborhood("thrower", "if (++scans == 2000) tour.next(-1);")
        .pluginModule("thrower", "requires dev.kinbo.tsp;")
        .write(folder.resolve("thrower.jar"));
    neighborhood(
            "hanger",
            "if (++scans == 2000) { System.err.println(\"stuck\"); while (scans > 0) {} }")
        .services()
        .write(folder.resolve("hanger.jar"));
  }

  private static Run solve(String neighborhood, String limit) {
    return Run.kinbo(
        "solve",
        SAMPLE,
        "--plugins",
        folder,
        "--strategy=ils",
        "--threads=1",
        "--neighborhoods",
        neighborhood,
        limit,
        "--output",
        folder.resolve(neighborhood + ".json"));
  }

  private static void assertSaved(String neighborhood) {
    Run check = Run.kinbo("check", SAMPLE, folder.resolve(neighborhood + ".json"));
    assertThat(check.status()).as(check.err()).isZero();
  }

  @Test
  void aDroppedInNeighborhoodIsListedAndUsed() {
    assertThat(Run.kinbo("list", "--plugins", folder).out())
        .containsPattern("adjacent +adjacent.jar +Swaps a city");
    Run run = solve("adjacent", "--iterations=50");
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).containsPattern("adjacent +[1-9]\\S*( \\w)? +[1-9]");
  }

  @Test
  void aThrowingPluginIsNamedAndTheBestIsSaved() {
    Run run = solve("thrower", "--time=1m");
    assertThat(run.status()).as(run.err()).isEqualTo(1);
    assertThat(run.err()).contains("the neighborhood 'thrower' from thrower.jar");
    assertSaved("thrower");
  }

  @Test
  void aHangingPluginIsNamedAndTheBestIsSaved() {
    Run run = solve("hanger", "--time=2s");
    // A busy machine may spend the whole limit before the plugin gets to hang.
    for (int seconds = 4; seconds < 60 && !run.err().contains("stuck"); seconds *= 2) {
      run = solve("hanger", "--time=" + seconds + "s");
    }
    assertThat(run.status()).as(run.err()).isEqualTo(1);
    assertThat(run.err()).contains("the neighborhood 'hanger' from hanger.jar was still running");
    assertSaved("hanger");
  }
}
