package dev.kinbo.engine;

import dev.kinbo.api.Extension;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.io.SolutionFormat;
import dev.kinbo.api.problem.Problem;
import dev.kinbo.api.search.Operator;
import dev.kinbo.api.state.State;
import dev.kinbo.engine.catalog.Choices;
import dev.kinbo.engine.catalog.ExtensionIndex;
import dev.kinbo.engine.catalog.Remarks;
import dev.kinbo.engine.info.JarInfo;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Every extension that was found, in the order of finding, and what was passed over. Immutable. */
public final class Catalog {
  /** An extension, with the name of the module or jar that it came from. */
  public record Entry(Extension extension, String origin) {}

  /** A jar or an extension that could not be used, and why. */
  public record Skipped(String origin, String reason) {}

  private final ExtensionIndex index;
  private final List<JarInfo> jars;

  Catalog(ExtensionIndex index, List<JarInfo> jars) {
    this.index = index;
    this.jars = List.copyOf(jars);
  }

  public List<Entry> entries() {
    return index.all().stream().map(each -> new Entry(each, index.originOf(each))).toList();
  }

  public List<Skipped> skipped() {
    return jars.stream()
        .filter(jar -> jar.status().isSkipped())
        .map(jar -> new Skipped(jar.origin(), jar.reason()))
        .toList();
  }

  /** Each jar or module that was met, in use or not. */
  public List<JarInfo> jars() {
    return jars;
  }

  public List<Extension> extensions() {
    return index.all();
  }

  public List<Problem<?, ?>> problems() {
    return index
        .ofKind(Problem.class)
        .<Problem<?, ?>>map(problem -> (Problem<?, ?>) problem)
        .sorted(Comparator.comparing(Extension::id))
        .toList();
  }

  /** The problem with this id, or an error that lists those there are. */
  public Problem<?, ?> problem(String id) {
    return Choices.pick("problem", id, problems());
  }

  public List<Format<?>> formats(Problem<?, ?> problem) {
    return index.formats(problem);
  }

  @SuppressWarnings("unchecked") // An instance type belongs to one problem, with one solution type.
  public <I, X> List<SolutionFormat<I, X>> solutionFormats(Problem<I, X> problem) {
    Stream<SolutionFormat<I, X>> registered =
        index
            .ofKind(SolutionFormat.class)
            .filter(format -> format.subject().isAssignableFrom(problem.subject()))
            .<SolutionFormat<I, X>>map(format -> (SolutionFormat<I, X>) format)
            .sorted(Comparator.comparing(format -> ExtensionIndex.isKinbos(format)));
    Map<String, SolutionFormat<I, X>> byEnding = new LinkedHashMap<>();
    Stream.concat(registered, problem.solutionFormats().stream())
        .forEach(format -> byEnding.putIfAbsent(format.id(), format));
    return List.copyOf(byEnding.values());
  }

  /** The operators of a kind that fit a state: those for its class, then capabilities, then any. */
  public <O extends Operator<?>> List<O> operators(Class<O> kind, State<?> state) {
    return index.operators(kind, state);
  }

  ExtensionIndex index() {
    return index;
  }

  /** A fresh context with these options' settings. */
  Remarks remarks(Options options) {
    return new Remarks(index, options.settings());
  }
}
