package dev.kinbo.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.Task;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Two plugins, a module and a plain jar, have libraries with the same class names. Wherever either
 * runs, its library looks up its own service, and throws if it finds another or none.
 */
class ContextLoaderIT {
  private static final String LIBRARY =
      """
      import java.util.*;
      public interface Service {
        class Own implements Service {}
        static void require() {
          Thread thread = Thread.currentThread();
          ClassLoader context = thread.getContextClassLoader();
          thread.setContextClassLoader(null);
          boolean obeyed = thread.getContextClassLoader() == null;
          thread.setContextClassLoader(context);
          if (!obeyed || !(ServiceLoader.load(Service.class).findFirst().get() instanceof Own)
              || context.getResource("of-the-plugin.txt") == null) {
            throw new IllegalStateException("the wrong context");
          }
        }
      }
      """;

  private static final String PLUGIN =
      """
      import dev.kinbo.api.*;
      import dev.kinbo.api.io.*;
      import dev.kinbo.api.search.*;
      import dev.kinbo.tsp.*;
      import library.Service;
      public class Provider extends Neighborhood {
        static { Service.require(); }
        public Provider() { super("ID", "", TourState.class); Service.require(); }
        public Moves bind(Search<?> search) {
          java.util.concurrent.CompletableFuture
              .runAsync(Service::require, task -> new Thread(task).start()).join();
          return new Moves() {
            public int anchors() { return 1; }
            public void scan(int city, MoveSink sink) { Service.require(); }
            public void apply(int city, long move) {}
          };
        }
        public static class Writer extends SolutionFormat<TspInstance, Route> {
          public Writer() { super("ID", "", TspInstance.class); }
          public void write(TspInstance cities, Route route, Sink sink) { Service.require(); }
        }
        public static class Reader extends Format<TspInstance> {
          public Reader() { super("ID", "", TspInstance.class); }
          public Match detect(Source source) { Service.require(); return Match.NO; }
          public TspInstance read(Source source, Context context) { throw new InputException(""); }
        }
      }
      """;

  private static final Path SAMPLE = Run.ROOT.resolve("samples/capitals.csv");

  @TempDir static Path scratch;
  private static Path folder;

  @BeforeAll
  static void buildJars() throws IOException {
    folder = scratch.resolve("plugins");
    Path automatic =
        new JarBuilder(scratch)
            .source("library.Service", LIBRARY)
            .entry("META-INF/services/library.Service", "library.Service$Own".getBytes(UTF_8))
            .write(folder.resolve("modular.lib/library.jar"));
    plugin("modular", automatic)
        .module(
            "modular",
            """
            requires dev.kinbo.tsp; requires library;
            provides dev.kinbo.api.Extension with
                shared.Provider, shared.Provider.Writer, shared.Provider.Reader;
            """)
        .write(folder.resolve("modular.jar"));

    Path withNoServicesFile =
        new JarBuilder(scratch)
            .module(
                "library",
                "exports library; uses library.Service; provides library.Service with library.Service.Own;")
            .source("library.Service", LIBRARY)
            .write(folder.resolve("plain.lib/library.jar"));
    String providers = "shared.Provider\nshared.Provider$Writer\nshared.Provider$Reader";
    plugin("plain", withNoServicesFile)
        .entry("META-INF/services/dev.kinbo.api.Extension", providers.getBytes(UTF_8))
        .write(folder.resolve("plain.jar"));
  }

  private static JarBuilder plugin(String id, Path library) throws IOException {
    return new JarBuilder(scratch)
        .against(library, Run.LIB.resolve("kinbo-problem-tsp.jar"))
        .entry("of-the-plugin.txt", new byte[0])
        .source("shared.Provider", PLUGIN.replace("ID", id));
  }

  private static String kinbo(String command, String flags) {
    String line =
        "\"$0\" %s \"$1\" --plugins \"$2\" --neighborhoods modular,plain --strategy descent --iterations 2 %s";
    Run run =
        Run.of(
            "sh", "-c", line.formatted(command, flags), Run.ROOT.resolve("kinbo"), SAMPLE, folder);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.err()).doesNotContain("warning");
    return run.out();
  }

  @Test
  void inASolve() {
    kinbo("solve", "--threads 2 --output \"$2/out.modular\" --output \"$2/out.plain\"");
    assertThat(folder.resolve("out.plain")).exists();
  }

  @Test
  void inABenchmark() {
    assertThat(kinbo("bench", "--seeds 2 --warm-up 0")).contains("2/2");
  }

  @Test
  void inAProgram() {
    Kinbo kinbo = Kinbo.withPlugins(List.of(folder));
    Options options =
        Options.defaults()
            .withThreads(1)
            .withIterations(2)
            .withStrategy("descent")
            .withNeighborhoods("modular", "plain");
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    solveAndWrite(kinbo, kinbo.read(SAMPLE, options), options);
    assertThat(kinbo.catalog().skipped()).isEmpty();
    assertThat(Thread.currentThread().getContextClassLoader()).isSameAs(before);
  }

  private static <X> void solveAndWrite(Kinbo kinbo, Task<?, X> task, Options options) {
    assertThat(task.warnings()).isEmpty();
    kinbo.preview(task, options);
    Result<X> result = kinbo.solve(task, options).run();
    assertThat(result.fault()).isEmpty();
    kinbo.solutionFiles().write(task, result, scratch.resolve("embedded.modular"));
  }
}
