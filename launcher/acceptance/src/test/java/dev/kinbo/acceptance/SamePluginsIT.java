package dev.kinbo.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.example.addons.Multiples;
import com.example.quota.Quota;
import dev.kinbo.api.InputException;
import dev.kinbo.api.job.Mailbox;
import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Task;
import dev.kinbo.launcher.job.JobReply;
import dev.kinbo.launcher.job.LocalRunner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A job goes from one Kinbo to another with other plugins, as from a client to a worker. */
class SamePluginsIT {
  private static final Options BRIEF = Options.defaults().withThreads(1).withIterations(20);
  private static final Path CITIES = Run.ROOT.resolve("samples/drill-holes.tsp");
  private static final Kinbo BARE = Kinbo.create();
  private static final Kinbo NO_RULE = Kinbo.create(new Quota(), new Quota.Reader());
  private static final Kinbo RULE = Kinbo.create(new Quota(), new Quota.Reader(), new Multiples());

  /** A neighborhood for the TSP, whose moves count as evaluations and never gain. */
  private static final String PLUGIN =
      """
      import dev.kinbo.api.search.*;
      public class Provider extends Neighborhood {
        public Provider() { super("visitor", "%s", dev.kinbo.tsp.TourState.class); }
        public Moves bind(Search<?> search) {
          return new Moves() {
            public int anchors() { return 1; }
            public void scan(int city, MoveSink sink) { for (int i = 0; i < 99; i++) sink.offer(i, 1); }
            public void apply(int city, long move) {}
          };
        }
      }
      """;

  @TempDir static Path scratch;
  private static Path quota;
  private static Kinbo guest;
  private static Kinbo editedGuest;
  private static Kinbo guestBesideAProblem;

  @BeforeAll
  static void buildJars() throws IOException {
    quota = Files.writeString(scratch.resolve("limit.txt"), "quota 20");
    guest = withJar("first", "shared.Provider");
    editedGuest = withJar("edited", "shared.Provider");
    guestBesideAProblem = withJar("mixed", "shared.Provider\nshared.Quota");
  }

  private static Kinbo withJar(String name, String providers) throws IOException {
    Path problem = Run.ROOT.resolve("launcher/acceptance/src/test/java/com/example/quota");
    JarBuilder jar =
        new JarBuilder(scratch)
            .against(Run.LIB.resolve("kinbo-problem-tsp.jar"))
            .source("shared.Provider", PLUGIN.formatted(name))
            .entry("META-INF/services/dev.kinbo.api.Extension", providers.getBytes(UTF_8));
    for (String type : List.of("Quota", "Rule")) {
      jar.source(
          "shared." + type,
          Files.readString(problem.resolve(type + ".java")).replaceFirst("package .*;", ""));
    }
    return Kinbo.withPlugins(
        List.of(jar.write(scratch.resolve(name + "/visitor.jar")).getParent()));
  }

  private static JobReply<?> send(Path file, Kinbo client, Kinbo worker) throws Exception {
    Task<?, ?> task = client.read(file, BRIEF);
    return JobReply.check(
        task,
        new LocalRunner(worker)
            .run(new LocalRunner(client).templateFor(task).job(BRIEF), Mailbox.NONE));
  }

  private static void assertRefused(Path file, Kinbo client, Kinbo worker, String... words) {
    assertThatThrownBy(() -> send(file, client, worker))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void aWorkerNeedsEachContribution() throws Exception {
    assertThat(send(quota, RULE, RULE).solution()).isEqualTo(14);
    assertRefused(quota, RULE, NO_RULE, "lacks the plugin", "rule 'multiples'");
  }

  @Test
  void aWorkerNeedsEachGuestInTheSameVersion() {
    assertRefused(CITIES, guest, BARE, "lacks the plugin", "neighborhood 'visitor'");
    assertRefused(CITIES, guest, editedGuest, "another version of visitor.jar");
  }

  @Test
  void aGuestIsNeededThoughItsJarHoldsAnotherProblem() {
    assertRefused(CITIES, guestBesideAProblem, BARE, "lacks the plugin", "neighborhood 'visitor'");
  }

  @Test
  void aContributionThatOnlyTheWorkerHasTakesNoPart() throws Exception {
    assertThat(send(quota, NO_RULE, RULE).solution()).isEqualTo(20);
  }

  @Test
  void aGuestThatOnlyTheWorkerHasTakesNoPart() throws Exception {
    long alone = send(CITIES, BARE, BARE).evaluations();
    assertThat(send(CITIES, guest, guest).evaluations()).isGreaterThan(alone);
    assertThat(send(CITIES, BARE, guest).evaluations()).isEqualTo(alone);
  }
}
