package dev.kinbo.engine;

import com.google.inject.Guice;
import com.google.inject.ProvisionException;
import dev.kinbo.api.Extension;
import dev.kinbo.api.io.Sink;
import dev.kinbo.api.problem.Problem;
import dev.kinbo.engine.catalog.KeyValueSettings;
import dev.kinbo.engine.info.Preview;
import dev.kinbo.engine.plugin.Discovery;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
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
  private final Supervisors supervisors;

  @Inject
  Kinbo(Catalog catalog, TaskReader reader, SolutionFiles solutionFiles, Supervisors supervisors) {
    this.catalog = catalog;
    this.reader = reader;
    this.solutionFiles = solutionFiles;
    this.supervisors = supervisors;
  }

  /** Kinbo with the extensions on the module path or class path, and these besides. */
  public static Kinbo create(Extension... more) {
    return wire(new CatalogModule(new Discovery(List.of(), List.of(more))));
  }

  /** Kinbo with the extensions on the module path or class path, and the jars in these folders. */
  public static Kinbo withPlugins(List<Path> folders) {
    return wire(new CatalogModule(new Discovery(folders, List.of())));
  }

  private static Kinbo wire(com.google.inject.Module catalog) {
    try {
      return Guice.createInjector(catalog, new SolvingModule()).getInstance(Kinbo.class);
    } catch (ProvisionException wrapped) {
      // Callers are promised the plain exception, such as that for a folder which cannot be read.
      throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
    }
  }

  /** Kinbo as it would be if these extensions were not installed. */
  public Kinbo without(Set<Extension> unwanted) {
    Catalog fewer = new Catalog(catalog.index().without(unwanted), catalog.jars());
    return wire(binder -> binder.bind(Catalog.class).toInstance(fewer));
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
    return Task.configure(problem, instance, catalog.remarks(options));
  }

  /** Prepares a solve, which starts at {@link Solve#run}. */
  public <X> Solve<X> solve(Task<?, X> task, Options options) {
    return new Solve<>(supervisors, task, options);
  }

  /** Tells how a solve would search. It does the preprocessing, and has no time limit. */
  public Preview preview(Task<?, ?> task, Options options) {
    return catalog.index().calleeOf(task.problem()).call(() -> supervisors.preview(task, options));
  }

  /** Writes a random instance of a problem, drawn with the options' seed and settings. */
  public void generate(String problemId, int size, Options options, Sink sink) {
    Problem<?, ?> problem = catalog.problem(problemId);
    KeyValueSettings settings = KeyValueSettings.of(catalog.extensions(), options.settings());
    settings.validate(List.of(problem));
    catalog
        .index()
        .calleeOf(problem)
        .run(() -> problem.generate(size, new SplittableRandom(options.seed()), settings, sink));
  }
}
