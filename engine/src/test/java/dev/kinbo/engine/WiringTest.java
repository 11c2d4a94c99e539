package dev.kinbo.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import com.google.common.base.Ticker;
import com.google.inject.Guice;
import com.google.inject.util.Modules;
import dev.kinbo.api.InputException;
import dev.kinbo.engine.catalog.ExtensionIndex;
import dev.kinbo.engine.plugin.Discovered;
import dev.kinbo.engine.plugin.Discovery;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Any of the engine's services can be replaced, and the others then use the replacement. */
class WiringTest {
  private static final Options OPTIONS = Options.defaults().withThreads(2).withIterations(1);

  private static <T> Kinbo with(Class<T> service, T replacement) {
    return Guice.createInjector(
            Modules.override(
                    new CatalogModule(new Discovery(List.of(), List.of())), new SolvingModule())
                .with(binder -> binder.bind(service).toInstance(replacement)))
        .getInstance(Kinbo.class);
  }

  private static Result<?> solve(Kinbo kinbo, Options options) {
    return kinbo.solve(kinbo.task(new Seating(), 8, options), options).run();
  }

  @Test
  void theCatalogIsWhatDiscoveryFinds() {
    Seating seating = new Seating();
    Discovery discovery = mock(Discovery.class);
    when(discovery.discover())
        .thenReturn(new Discovered(new ExtensionIndex(Map.of(seating, "a.jar")), List.of()));
    assertThat(with(Discovery.class, discovery).catalog().entries())
        .containsExactly(new Catalog.Entry(seating, "a.jar"));
  }

  @Test
  void filesAreReadByTheReader() {
    Task<?, ?> task = Kinbo.create().task(new Seating(), 3, OPTIONS);
    TaskReader reader = mock(TaskReader.class);
    doReturn(task).when(reader).read(Path.of("nowhere"), OPTIONS);
    assertThat(with(TaskReader.class, reader).read(Path.of("nowhere"), OPTIONS)).isSameAs(task);
  }

  @Test
  void theTimeLimitFollowsTheTicker() {
    Ticker ticker = mock(Ticker.class);
    when(ticker.read()).thenReturn(0L, Duration.ofHours(2).toNanos());
    Result<?> result =
        solve(with(Ticker.class, ticker), Options.defaults().withTime(Duration.ofHours(1)));
    assertThat(result.stop()).isEqualTo(Stop.TIME);
    assertThat(result.seconds()).isEqualTo(7200);
  }

  @Test
  void aFailureOfDiscoveryIsNotWrapped() {
    assertThatThrownBy(() -> Kinbo.withPlugins(List.of(Path.of("no-such-folder"))))
        .isInstanceOf(InputException.class);
  }
}
