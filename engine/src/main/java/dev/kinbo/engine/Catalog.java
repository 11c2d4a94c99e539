package dev.kinbo.engine;

import dev.kinbo.api.Extension;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.io.SolutionFormat;
import dev.kinbo.api.problem.Problem;
import dev.kinbo.api.search.Operator;
import dev.kinbo.api.state.State;
import dev.kinbo.engine.catalog.Choices;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Every extension that was found, in the order of finding, and what was passed over. Immutable. */
public final class Catalog {
  /** An extension, with the name of the module or jar that it came from. */
  public record Entry(Extension extension, String origin) {}

  /** A jar or an extension that could not be used, and why. */
  public record Skipped(String origin, String reason) {}

  private final List<Entry> entries;
  private final List<Skipped> skipped;

  public Catalog(List<Entry> entries, List<Skipped> skipped) {
    this.entries = List.copyOf(entries);
    this.skipped = List.copyOf(skipped);
  }

  public List<Entry> entries() {
    return entries;
  }

  public List<Skipped> skipped() {
    return skipped;
  }

  public List<Extension> extensions() {
    return entries.stream().map(Entry::extension).toList();
  }

  public List<Problem<?, ?>> problems() {
    return ofKind(Problem.class)
        .<Problem<?, ?>>map(problem -> (Problem<?, ?>) problem)
        .sorted(Comparator.comparing(Extension::id))
        .toList();
  }

  /** The problem with this id, or an error that lists those there are. */
  public Problem<?, ?> problem(String id) {
    return Choices.pick("problem", id, problems());
  }

  public List<Format<?>> formats(Problem<?, ?> problem) {
    return ofKind(Format.class)
        .filter(format -> problem.subject().isAssignableFrom(format.subject()))
        .<Format<?>>map(format -> (Format<?>) format)
        .toList();
  }

  @SuppressWarnings("unchecked") // An instance type belongs to one problem, with one solution type.
  public <I, X> List<SolutionFormat<I, X>> solutionFormats(Problem<I, X> problem) {
    return ofKind(SolutionFormat.class)
        .filter(format -> format.subject().isAssignableFrom(problem.subject()))
        .map(format -> (SolutionFormat<I, X>) format)
        .toList();
  }

  /** The operators of a kind that fit a state: those for its class, then capabilities, then any. */
  public <O extends Operator<?>> List<O> operators(Class<O> kind, State<?> state) {
    return ofKind(kind)
        .filter(operator -> operator.subject().isInstance(state))
        .sorted(Comparator.comparingInt(operator -> generality(operator.subject())))
        .map(kind::cast)
        .toList();
  }

  private static int generality(Class<?> stateType) {
    return stateType.isAssignableFrom(State.class) ? 2 : stateType.isInterface() ? 1 : 0;
  }

  private Stream<Extension> ofKind(Class<?> kind) {
    return entries.stream().map(Entry::extension).filter(kind::isInstance);
  }
}
