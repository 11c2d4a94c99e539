package dev.kinbo.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Ticker;
import com.google.inject.Guice;
import com.google.inject.util.Modules;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.api.state.State;
import dev.kinbo.engine.plugin.Discovery;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

/** A search that hangs with no time limit to end it, on a clock that races once it does. */
class SilenceTest {
  private final CompletableFuture<Boolean> released = new CompletableFuture<>();
  private final AtomicLong nanos = new AtomicLong();
  private volatile boolean hanging;

  private final Ticker ticker =
      new Ticker() {
        @Override
        public long read() {
          return nanos.addAndGet(hanging ? 100_000_000 : 0);
        }
      };

  private final Strategy stuck =
      new Strategy("stuck", "", State.class) {
        @Override
        public Runnable bind(Search<?> search) {
          return () -> {
            hanging = true;
            released.join();
          };
        }
      };

  @Test
  void itIsWarnedOfAndThenGivenUp() {
    Kinbo kinbo =
        Guice.createInjector(
                Modules.override(
                        new CatalogModule(new Discovery(List.of(), List.of(stuck))),
                        new SolvingModule())
                    .with(binder -> binder.bind(Ticker.class).toInstance(ticker)))
            .getInstance(Kinbo.class);
    Options options = Options.defaults().withStrategy("stuck").withThreads(1).withIterations(9);
    List<String> warnings = new ArrayList<>();
    Listener<List<Integer>> listener =
        new Listener<>() {
          @Override
          public void onProgress(Result<List<Integer>> soFar) {}

          @Override
          public void onWarning(String message) {
            warnings.add(message);
          }
        };
    System.setProperty("kinbo.patience", "1");
    try {
      Result<?> result =
          kinbo.solve(kinbo.task(new Seating(), 8, options), options).onProgress(listener).run();
      assertThat(warnings).singleElement().asString().contains("may hang");
      assertThat(result.fault().orElseThrow()).hasMessageContaining("no sign of life");
    } finally {
      System.clearProperty("kinbo.patience");
      released.complete(true);
    }
  }
}
