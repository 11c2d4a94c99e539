package dev.kinbo.launcher;

import static dev.kinbo.launcher.Run.CAPITALS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.atLeastOnce;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import com.google.inject.Module;
import dev.kinbo.api.job.Backend;
import dev.kinbo.api.job.Runner;
import dev.kinbo.engine.Catalog;
import dev.kinbo.engine.Kinbo;
import dev.kinbo.launcher.bench.BenchCommand;
import dev.kinbo.launcher.command.KinboLoader;
import dev.kinbo.launcher.command.ListCommand;
import dev.kinbo.launcher.console.Console;
import dev.kinbo.launcher.job.Backends;
import dev.kinbo.launcher.process.ExitStatus;
import dev.kinbo.launcher.process.Interruption;
import dev.kinbo.launcher.process.ProcessClock;
import dev.kinbo.launcher.process.Signals;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mockito.InOrder;
import picocli.CommandLine;

/** Commands with a mock in the place of one service. */
class WiringTest {
  @TempDir Path folder;

  private static <T> Run with(Class<T> service, T replacement, Object... arguments) {
    return Run.kinboWith(binder -> binder.bind(service).toInstance(replacement), arguments);
  }

  @Test
  void theLoaderGetsThePluginFoldersAndWhatItSkipsIsWarnedOf() {
    Kinbo kinbo = mock();
    Catalog catalog = mock();
    when(kinbo.catalog()).thenReturn(catalog);
    when(catalog.skipped()).thenReturn(List.of(new Catalog.Skipped("old.jar", "too old")));
    KinboLoader loader = mock();
    when(loader.load(List.of(Path.of("a"), Path.of("b")))).thenReturn(kinbo);

    Run run = with(KinboLoader.class, loader, "list", "--plugins=a", "--plugins=b").succeeded();

    assertThat(run.err()).contains("warning: Skipped old.jar: too old");
    assertThat(run.out()).doesNotContain("strategy");
  }

  @Test
  void runningOutOfMemorySaysHowToGiveMore() {
    KinboLoader loader = mock();
    when(loader.load(any())).thenThrow(new OutOfMemoryError());

    with(KinboLoader.class, loader, "list").wasRefused("Out of memory", "-Xmx");
  }

  @Test
  void aResultThatCannotBeWrittenIsAFailure() {
    PrintWriter full = mock();
    when(full.checkError()).thenReturn(true);
    StringWriter err = new StringWriter();
    Console console = mock();
    when(console.out()).thenReturn(full);
    when(console.err()).thenReturn(new PrintWriter(err));

    assertThat(with(Console.class, console, "list").status()).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(err.toString()).contains("Cannot write to stdout");
  }

  @Test
  void theAgeOfTheProcessCountsTowardTheTimeLimit() {
    ProcessClock clock = mock();
    when(clock.elapsed()).thenReturn(Duration.ofHours(1));

    Run run =
        with(ProcessClock.class, clock, "solve", Run.cities(500, folder), "--time=1h", "--json");

    assertThat(run.succeeded().json()).containsEntry("stop", "time");
    assertThat(((Number) run.json().get("seconds")).doubleValue()).isBetween(3600.0, 3660.0);
  }

  @Test
  void aSignalEndsTheSearchAndIsHeldUntilTheSolutionIsSaved() {
    Path instance = Run.cities(500, folder);
    Path saved = folder.resolve("best.json");
    Interruption interruption = mock();
    Signals signals = mock();
    when(signals.intercept(any()))
        .thenAnswer(
            call -> {
              call.<Runnable>getArgument(0).run();
              return interruption;
            });

    Run run = with(Signals.class, signals, "solve", instance, "--time=1h", "--output", saved);

    assertThat(run.status()).isEqualTo(ExitStatus.INTERRUPTED);
    Run.kinbo("check", instance, saved).succeeded();
    InOrder order = inOrder(interruption);
    order.verify(interruption, atLeastOnce()).expectOutput();
    order.verify(interruption).close();
  }

  @Test
  void aSolveGoesOnWithoutALostWorkerAndClosesItsPool() throws Exception {
    Runner lost = mock();
    when(lost.name()).thenReturn("far away");
    when(lost.threads()).thenReturn(1);
    when(lost.run(any(), any())).thenThrow(new IOException("unplugged"));
    Backend.Pool pool = mock();
    when(pool.runners()).thenReturn(List.of(lost));
    Backends backends = mock();
    when(backends.open(eq("grid=somewhere"), any(), any())).thenReturn(pool);

    Run run =
        with(
            Backends.class,
            backends,
            "solve",
            Run.cities(500, folder),
            "--iterations=1",
            "--backend=grid=somewhere");

    assertThat(run.succeeded().err()).contains("Going on without worker far away: unplugged");
    assertThat(run.out()).contains("Islands besides this one: 1.");
    verify(pool).close();
  }

  @Test
  void aCommandGivesTheExitStatus() {
    ListCommand list = mock();
    when(list.call()).thenReturn(42);

    assertThat(with(ListCommand.class, list, "list").status()).isEqualTo(42);
  }

  @Test
  void onlyTheCommandAskedForIsMade() {
    Module noBench =
        binder ->
            binder
                .bind(BenchCommand.class)
                .toProvider(
                    () -> {
                      throw new AssertionError("bench was made");
                    });

    Run.kinboWith(noBench, "solve", CAPITALS, "--iterations=1").succeeded();
    assertThat(Run.kinboWith(noBench, "--help").succeeded().out())
        .containsPattern("bench +Compare configurations");
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve", "check", "bench", "list", "describe", "generate"})
  void aCommandOnItsOwnHasTheHelpThatItHasAmongAll(String command) {
    String amongAll = new CommandLine(Main.class).getSubcommands().get(command).getUsageMessage();

    assertThat(Run.kinbo(command, "--help").succeeded().out()).isEqualTo(amongAll);
  }
}
