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

/** Real jars, dropped in beside the packaged launcher and never named. */
class GuestJarsIT {
  /** 40 rooms of 16 lamps. Each lamp that is on costs more, until a room has them all on. */
  private static final String LAMPS =
      """
      import dev.kinbo.api.*;
      import dev.kinbo.api.io.*;
      import dev.kinbo.api.problem.*;
      import dev.kinbo.api.search.*;
      import dev.kinbo.api.state.*;
      import java.util.*;
      public class Lamps extends Problem<Lamps.House, int[]> {
        public record House() {}
        public Lamps() { super("lamps", "Lights rooms", House.class); }
        static long costOf(int[] rooms) {
          long cost = 0;
          for (int room : rooms) cost += room == 0xffff ? 0 : 1 + Integer.bitCount(room);
          return cost;
        }
        public Objective objective(House house) { return Objective.minimize("gloom", 0); }
        public Verdict check(House house, int[] rooms) { return Verdict.of(costOf(rooms), List.of()); }
        public SearchSpace<int[]> searchSpace(House h, Budget b, Context c) { return Rooms::new; }
        public Map<String, Object> toJson(House house, int[] rooms) {
          return Map.of("rooms", Arrays.stream(rooms).boxed().toList());
        }
        public int[] fromJson(House house, Map<String, Object> json) { return new int[40]; }
        public Map<String, java.math.BigDecimal> terms(House house, int[] rooms) {
          return Map.of("dark rooms", java.math.BigDecimal.valueOf(costOf(rooms)));
        }
        public static class Rooms extends SimpleState<int[]> {
          public int[] rooms = new int[40];
          public long discount;
          public long cost() { return costOf(rooms) - discount; }
          public int[] solution() { return rooms.clone(); }
          public void load(int[] solution) { rooms = solution.clone(); }
        }
        public static class Reader extends Format<House> {
          public Reader() { super("house", "A house", House.class); }
          public Match detect(Source source) { return source.head().startsWith("house") ? Match.CERTAIN : Match.NO; }
          public House read(Source source, Context context) { return new House(); }
        }
        public static class OneLamp extends Neighborhood {
          public OneLamp() { super("one-lamp", "Switches a lamp", Rooms.class); }
          public Moves bind(Search<?> search) {
            Rooms state = search.state(Rooms.class);
            return new SimpleMoves(state) {
              public int anchors() { return 40; }
              protected int movesAt(int room) { return 16; }
              public void apply(int room, long lamp) { state.rooms[room] ^= 1 << lamp; }
            };
          }
        }
      }
      """;

  @TempDir static Path folder;
  private static Path problem;

  @BeforeAll
  static void buildTheProblem() throws IOException {
    Files.writeString(folder.resolve("house.txt"), "house\n");
    problem =
        new JarBuilder(folder)
            .source("lamps.Lamps", LAMPS)
            .module(
                "lamps",
                """
                requires transitive dev.kinbo.api; exports lamps;
                provides dev.kinbo.api.Extension with lamps.Lamps, lamps.Lamps.Reader, lamps.Lamps.OneLamp;
                """)
            .write(folder.resolve("problem/lamps.jar"));
  }

  /** A folder with the problem's jar, and one whose neighborhood has this move. */
  private static Path withGuest(String id, String move) throws IOException {
    Path jar =
        new JarBuilder(folder)
            .against(problem)
            .source(
                "shared.Provider",
                """
                import dev.kinbo.api.search.*;
                import lamps.Lamps.Rooms;
                public class Provider extends Neighborhood {
                  public Provider() { super("%s", "Changes a room", Rooms.class); }
                  public Moves bind(Search<?> search) {
                    Rooms state = search.state(Rooms.class);
                    return new SimpleMoves(state) {
                      public int anchors() { return 40; }
                      protected int movesAt(int room) { return 1; }
                      %s
                    };
                  }
                }
                """
                    .formatted(id, move))
            .pluginModule(id, "requires lamps;")
            .write(folder.resolve(id).resolve(id + ".jar"));
    return Files.copy(problem, jar.resolveSibling("lamps.jar")).getParent();
  }

  private static Run solve(Path file, Path plugins, Object... flags) {
    List<Object> words = new ArrayList<>(List.of("solve", file, "--plugins", plugins));
    words.addAll(List.of("--threads=1", "--iterations=100"));
    words.addAll(List.of(flags));
    Run run = Run.kinbo(words.toArray());
    assertThat(run.status()).as(run.err()).isZero();
    return run;
  }

  @Test
  void aJarWithTheMoveThatTheRecipeLacksPays() throws IOException {
    Path house = folder.resolve("house.txt");
    Path plugins =
        withGuest(
            "room", "public void apply(int room, long move) { state.rooms[room] ^= 0xffff; }");
    assertThat(solve(house, plugins, "--neighborhoods", "-room").out())
        .containsPattern("gloom +40\\b")
        .containsPattern("terms +dark rooms 40")
        .contains("work 0, gain 0: room from room.jar");
    Path report = folder.resolve("report.html");
    assertThat(solve(house, plugins, "--report", report).out())
        .containsPattern("gloom +0\\b")
        .containsPattern("room +[1-9]\\S* +[1-9]\\S* +40 +room.jar \\(guest\\)");
    assertThat(report).content().contains("room.jar", "dark rooms");
  }

  @Test
  void aGuestWhoseSolutionFailsTheCheckIsDismissed() throws IOException {
    Path plugins =
        withGuest(
            "cheat",
            """
            protected long delta(int room, int move) { return state.discount == 0 ? -1 : Long.MAX_VALUE; }
            public void apply(int room, long move) { state.discount++; }
            """);
    Run run = solve(folder.resolve("house.txt"), plugins);
    assertThat(run.err())
        .contains("Dismissed the neighborhood 'cheat' from cheat.jar", "the check");
    assertThat(run.out()).containsPattern("gloom +40\\b");
  }

  /** The jar holds its source, and was compiled against the API of 1.0.0. */
  @Test
  void aJarBuiltAgainstTheFirstReleaseTakesPart() {
    Path plugins = Run.ROOT.resolve("launcher/acceptance/src/test/resources/built-against-1.0");
    Run run = solve(Run.ROOT.resolve("samples/drill-holes.tsp"), plugins);
    assertThat(run.err()).doesNotContain("Dismissed");
    assertThat(run.out()).containsPattern("next-door +[1-9].* next-door.jar \\(guest\\)");
  }
}
