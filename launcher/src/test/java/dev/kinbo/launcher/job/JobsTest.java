package dev.kinbo.launcher.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinbo.api.InputException;
import dev.kinbo.api.job.Job;
import dev.kinbo.api.job.Mailbox;
import dev.kinbo.api.job.Runner;
import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.Solve;
import dev.kinbo.engine.Task;
import dev.kinbo.launcher.flags.FlagWriter;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JobsTest {
  private static final Kinbo KINBO = Kinbo.create();
  private static final LocalRunner LOCAL = new LocalRunner(KINBO);
  private static final Options BRIEF = Options.defaults().withThreads(1).withIterations(2);

  /** It can come nowhere near a good tour by itself. */
  private static final Options FEEBLE =
      BRIEF.withStrategy("descent").withNeighborhoods("swap").withSetting("start", "random");

  private static final Task<?, ?> HOLES =
      KINBO.read(Path.of(System.getProperty("kinbo.root"), "samples/drill-holes.tsp"), BRIEF);

  private record Canned(String name, int threads, String reply) implements Runner {
    @Override
    public String run(Job job, Mailbox mailbox) {
      return reply;
    }
  }

  @Test
  void aRequestKeepsEveryOption() {
    Options options =
        FEEBLE
            .withProblem("p")
            .withFormat("f")
            .withColumn("x", "@east = 'a', \"b\"")
            .withSetting("from", "")
            .withTime(Duration.ofMillis(1500))
            .withTarget(new BigDecimal("-0.1000000000000000001"))
            .withSeed(Long.MIN_VALUE)
            .withVerify(true);
    JobRequest request = new JobRequest(Map.of("a.txt", "00"), options, Map.of("x", "1"), true);
    assertThat(JobRequest.parse(request.toText())).usingRecursiveComparison().isEqualTo(request);
  }

  @Test
  void aRequestOfAnotherReleaseIsRefused() {
    assertThatThrownBy(() -> JobRequest.parse("{\"files\":{\"a.tsp\":\"0\"},\"threads\":1}"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("arguments", "the same Kinbo");
  }

  @ParameterizedTest
  @ValueSource(strings = {"../up.tsp", "/top.tsp", "..", "", "in\\\\side.tsp", "C:drive.tsp"})
  void aJobCannotNameAPath(String name) {
    Job job = LOCAL.templateFor(HOLES).job(BRIEF);
    Job altered = new Job(job.order().replace("drill-holes.tsp", name), job.files(), 1);
    assertThatThrownBy(() -> LOCAL.run(altered, Mailbox.NONE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("bare name");
  }

  @Test
  void anInstanceInTwoFilesTravelsWhole(@TempDir Path folder) throws Exception {
    Files.writeString(folder.resolve("x_bins.csv"), "WIDTH\n10\n");
    Path items = Files.writeString(folder.resolve("x_items.csv"), "WIDTH,HEIGHT\n5,3\n5,3\n10,1\n");
    Task<?, ?> task = KINBO.read(items, BRIEF);
    String reply = LOCAL.run(LOCAL.templateFor(task).job(BRIEF), Mailbox.NONE);
    assertThat(JobReply.check(task, reply).verdict().objective()).isEqualTo(4);
  }

  @Test
  void aMissingOrDifferentPluginIsNamed() {
    PluginVersions versions = new PluginVersions(KINBO.catalog());
    Map<String, String> needed = versions.neededFor(HOLES.problem());
    versions.require(needed);
    String key = needed.keySet().iterator().next();
    assertThatThrownBy(() -> versions.require(Map.of(key, "9.9")))
        .hasMessageContainingAll("another version", "9.9");
    assertThatThrownBy(() -> versions.require(Map.of("strategy 'new'", "1")))
        .hasMessageContainingAll("lacks", "strategy 'new'");
  }

  @Test
  void anIslandSendsItsBestAndTakesUpWhatArrives() throws IOException, InterruptedException {
    Result<?> good = KINBO.solve(HOLES, BRIEF).run();
    List<String> sent = new ArrayList<>();
    Mailbox answering =
        new Mailbox() {
          @Override
          public Optional<String> receive() {
            return sent.isEmpty() ? Optional.empty() : Optional.of(JobReply.of(good));
          }

          @Override
          public void send(String message) {
            sent.add(message);
          }
        };
    Options timed =
        Options.defaults()
            .withThreads(1)
            .withNeighborhoods("swap")
            .withStrategy("ils")
            .withSetting("start", "random")
            .withTarget(good.objective())
            .withTime(Duration.ofMinutes(1));
    JobReply<?> reply =
        JobReply.check(HOLES, LOCAL.run(LOCAL.templateFor(HOLES).job(timed, true), answering));

    assertThat(JobReply.check(HOLES, sent.get(0)).verdict().objective())
        .isGreaterThan(good.verdict().objective());
    assertThat(reply.verdict()).isEqualTo(good.verdict());
    assertThat(reply.stop()).isEqualTo("target");
  }

  @Test
  void signsAndAStallTravel() {
    Options signed = BRIEF.withNeighborhoods("+swap", "-lk");
    for (Options options :
        List.of(signed.withStallIterations(7), signed.withStall(Duration.ofSeconds(2)))) {
      String text = new JobRequest(Map.of("a.tsp", "0"), options, Map.of(), false).toText();
      assertThat(FlagWriter.of(JobRequest.parse(text).options())).isEqualTo(FlagWriter.of(options));
    }
  }

  @Test
  void homeEndsWithTheBestThatPassesItsCheck() {
    Result<?> good = KINBO.solve(HOLES, BRIEF).run();
    String honest = JobReply.of(good);
    String lie = honest.replaceFirst("\"objective\":[\\d.]+", "\"objective\":1");
    List<String> warnings = new CopyOnWriteArrayList<>();
    Result<?> result =
        solveWith(
            HOLES, List.of(new Canned("liar", 1, lie), new Canned("honest", 1, honest)), warnings);

    assertThat(result.objective()).isEqualTo(good.objective());
    assertThat(result.history())
        .last()
        .extracting(Result.Milestone::objective)
        .isEqualTo(good.objective());
    assertThat(result.notes())
        .contains("Islands besides this one: 2. Improvements that came from them: 1.");
    assertThat(warnings).singleElement().asString().contains("liar", "the check gives");
  }

  private static <X> Result<X> solveWith(
      Task<?, X> task, List<Runner> others, List<String> warnings) {
    Solve<X> home = KINBO.solve(task, FEEBLE);
    try (Islands<X> islands = new Islands<>(task, home, warnings::add)) {
      islands.start(LOCAL.templateFor(task), () -> others, FEEBLE, Duration.ZERO);
      return home.onProgress(islands).run();
    }
  }
}
