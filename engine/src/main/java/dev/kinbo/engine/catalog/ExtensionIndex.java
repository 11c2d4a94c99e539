package dev.kinbo.engine.catalog;

import dev.kinbo.api.Extension;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.problem.Problem;
import dev.kinbo.api.search.Operator;
import dev.kinbo.api.state.State;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The installed extensions in the order of finding, each with its origin. Immutable. */
public final class ExtensionIndex {
  private final List<Extension> all;
  private final Map<Extension, String> origins;

  /** Takes the name of each extension's module or jar. */
  public ExtensionIndex(Map<Extension, String> origins) {
    this.all = List.copyOf(origins.keySet());
    this.origins = Map.copyOf(origins);
  }

  public List<Extension> all() {
    return all;
  }

  public String originOf(Extension extension) {
    return origins.getOrDefault(extension, "the program");
  }

  public <E> Stream<E> ofKind(Class<E> kind) {
    return all.stream().filter(kind::isInstance).map(kind::cast);
  }

  public List<Format<?>> formats(Problem<?, ?> problem) {
    return ofKind(Format.class)
        .<Format<?>>map(format -> (Format<?>) format)
        .filter(format -> problem.subject().isAssignableFrom(format.subject()))
        .toList();
  }

  /** The operators of a kind that fit a state: those for its class, then capabilities, then any. */
  public <O extends Operator<?>> List<O> operators(Class<O> kind, State<?> state) {
    List<O> fitting =
        ofKind(kind).filter(operator -> operator.subject().isInstance(state)).toList();
    return fitting.stream()
        .filter(
            operator ->
                fitting.stream()
                    .noneMatch(rival -> Precedence.hides(rival, operator, state.getClass())))
        .sorted(Comparator.comparingInt(operator -> generality(operator.subject())))
        .toList();
  }

  private static int generality(Class<?> stateType) {
    return stateType.isAssignableFrom(State.class) ? 2 : stateType.isInterface() ? 1 : 0;
  }
}
