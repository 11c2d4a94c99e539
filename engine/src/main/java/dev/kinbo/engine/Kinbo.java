package dev.kinbo.engine;

import com.google.inject.Guice;
import dev.kinbo.api.Extension;
import dev.kinbo.api.io.Sink;
import dev.kinbo.api.problem.Problem;
import dev.kinbo.engine.catalog.KeyValueSettings;
import dev.kinbo.engine.plugin.Discovery;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The entry point for embedding. It is immutable, and any number of solves may share it.
 *
 * <pre>{@code
 * Kinbo kinbo = Kinbo.create();
 * Options options = Options.defaults().withTime(Duration.ofSeconds(2));
 * Result<?> result = kinbo.solve(kinbo.read(file, options), options).run();
 * }</pre>
 */
public final class Kinbo {
  private final Catalog catalog;
  private final TaskReader reader;
  private final SolutionFiles solutionFiles;

  @Inject
  Kinbo(Catalog catalog, TaskReader reader, SolutionFiles solutionFiles) {
    this.catalog = catalog;
    this.reader = reader;
    this.solutionFiles = solutionFiles;
  }

  /** Kinbo with the extensions on the module path or class path, and these besides. */
  public static Kinbo create(Extension... more) {
    return wire(Discovery.discover(List.of(), List.of(more)));
  }

  /** Kinbo with the extensions on the module path or class path, and the jars in these folders. */
  public static Kinbo withPlugins(List<Path> folders) {
    return wire(Discovery.discover(folders, List.of()));
  }

  private static Kinbo wire(Catalog catalog) {
    return Guice.createInjector(binder -> binder.bind(Catalog.class).toInstance(catalog))
        .getInstance(Kinbo.class);
  }

  public Catalog catalog() {
    return catalog;
  }

  public SolutionFiles solutionFiles() {
    return solutionFiles;
  }

  /**
   * Reads an instance, telling its problem and format from the content unless the options name
   * them.
   *
   * @throws dev.kinbo.api.InputException if the file or the options are at fault
   */
  public Task<?, ?> read(Path file, Options options) {
    return reader.read(file, options);
  }

  /** Takes an instance that was built in memory. */
  public <I, X> Task<I, X> task(Problem<I, X> problem, I instance, Options options) {
    return Task.configure(
        problem, instance, problem.id(), List.of(), new Remarks(catalog, options));
  }

  /** Prepares a solve, which starts at {@link Solve#run}. */
  public <X> Solve<X> solve(Task<?, X> task, Options options) {
    return new Solve<>(catalog, task, options);
  }

  /** Writes a random instance of a problem, drawn with the options' seed and settings. */
  public void generate(String problemId, int size, Options options, Sink sink) {
    Problem<?, ?> problem = catalog.problem(problemId);
    KeyValueSettings settings = KeyValueSettings.of(catalog.extensions(), options.settings());
    settings.validate(List.of(problem));
    problem.generate(size, new SplittableRandom(options.seed()), settings, sink);
  }
}
