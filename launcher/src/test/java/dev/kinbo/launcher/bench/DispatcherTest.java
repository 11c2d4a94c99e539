package dev.kinbo.launcher.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinbo.api.InputException;
import dev.kinbo.api.job.Job;
import dev.kinbo.api.job.Mailbox;
import dev.kinbo.api.job.Runner;
import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import dev.kinbo.launcher.bench.TrialOutcome.Status;
import dev.kinbo.launcher.console.Console;
import dev.kinbo.launcher.job.LocalRunner;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class DispatcherTest {
  private static final Kinbo KINBO = Kinbo.create();
  private static final LocalRunner LOCAL = new LocalRunner(KINBO);
  private static final Path CAPITALS =
      Path.of(System.getProperty("kinbo.root"), "samples/capitals.csv");

  /** A runner that does the work here, and then something to the reply. */
  private interface Meddler extends Runner {
    String meddle(Job job, String reply) throws IOException;

    @Override
    default String name() {
      return "far away";
    }

    @Override
    default int threads() {
      return 1;
    }

    @Override
    default String run(Job job, Mailbox mailbox) throws IOException, InterruptedException {
      return meddle(job, LOCAL.run(job, mailbox));
    }
  }

  private final List<BenchTrial> trials =
      BenchTrial.interleave(
          BenchTrial.Instance.of(List.of(CAPITALS)), List.of(using("descent"), using("ils")), 1, 3);
  private final List<BenchTrial> recorded = new ArrayList<>();
  private final List<TrialOutcome> outcomes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  @Test
  void configurationsTakeTurnsAtGoingFirst() {
    assertThat(trials.stream().map(trial -> trial.configuration().name() + trial.seed()))
        .containsExactly("descent1", "ils1", "ils2", "descent2", "descent3", "ils3");
  }

  @Test
  void everyConfigurationIsWarmedUpBeforeAnyRunCounts() {
    List<String> warmUps = new ArrayList<>();
    dispatch(
        Duration.ofMillis(20),
        (job, reply) -> {
          if (job.order().contains("--time")) {
            assertThat(recorded).isEmpty();
            warmUps.add(job.order());
          }
          return reply;
        });
    assertThat(String.join("", warmUps)).contains("\"descent\"", "\"ils\"");
    assertThat(recorded).isEqualTo(trials);
  }

  @Test
  void aLostRunIsMadeAgainAndRecordedOnce() {
    AtomicInteger calls = new AtomicInteger();
    dispatch(
        Duration.ZERO,
        (job, reply) -> {
          if (calls.incrementAndGet() == 3) {
            throw new IOException("unplugged");
          }
          return reply;
        });
    assertThat(recorded).isEqualTo(trials);
    assertThat(outcomes).allMatch(outcome -> outcome.status() == Status.FEASIBLE);
    assertThat(warnings).singleElement().asString().contains("far away", "unplugged");
  }

  @Test
  void aRunThatKillsItsWorkersIsGivenUp() {
    dispatch(
        Duration.ZERO,
        (job, reply) -> {
          if (job.order().contains("\"--seed\",\"2\"") && job.order().contains("\"ils\"")) {
            throw new IOException("crashed");
          }
          return reply;
        });
    assertThat(recorded).isEqualTo(trials);
    assertThat(outcomes.get(2).message()).contains("lost 3 times");
    assertThat(outcomes).filteredOn(outcome -> outcome.status() == Status.FAILED).hasSize(1);
  }

  @Test
  void aFalseObjectiveFailsTheRun() {
    dispatch(
        Duration.ZERO,
        (job, reply) -> reply.replaceFirst("\"objective\":[\\d.]+", "\"objective\":1"));
    assertThat(outcomes)
        .hasSize(6)
        .allMatch(outcome -> outcome.message().contains("the check gives"));
  }

  @Test
  void aRefusalCostsNoRun() {
    Meddler refusing =
        (job, reply) -> {
          throw new InputException("it lacks a plugin");
        };
    assertThatThrownBy(() -> dispatch(Duration.ZERO, refusing))
        .hasMessageContaining("No worker is left for the last 6 runs");
    assertThat(recorded).isEmpty();
    assertThat(warnings).singleElement().asString().contains("it lacks a plugin");
  }

  @Test
  void theTimeLeftLeavesOutWarmingUpAndResumedRuns() {
    StringWriter err = new StringWriter();
    AtomicLong nanos = new AtomicLong();
    Console console = new Console(new PrintWriter(new StringWriter()), new PrintWriter(err), false);
    BenchProgress progress = new BenchProgress(console, nanos::get, 50, 100);
    TrialOutcome twoSeconds =
        new TrialOutcome(
            Status.INFEASIBLE, Optional.empty(), false, 2, 0, 0, "", "", "", List.of());
    nanos.set(Duration.ofSeconds(60).toNanos());
    progress.advance(trials.get(0), twoSeconds);
    assertThat(err.toString().strip()).isEqualTo("51/100 runs, about 0:01:38 left");
  }

  private void dispatch(Duration warmUp, Meddler runner) {
    new Dispatcher(
            trials,
            new TrialExecutor(KINBO, LOCAL, warnings::add),
            new Dispatcher.Policy(OptionalInt.empty(), warmUp, Duration.ZERO),
            (trial, outcome) -> {
              recorded.add(trial);
              outcomes.add(outcome);
            },
            warnings::add)
        .run(() -> List.of(runner), () -> false);
  }

  private static Configuration using(String strategy) {
    Options options = Options.defaults().withThreads(1).withIterations(2).withStrategy(strategy);
    return new Configuration(strategy, options, "", Optional.empty());
  }
}
