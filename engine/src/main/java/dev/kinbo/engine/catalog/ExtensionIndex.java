package dev.kinbo.engine.catalog;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Maps;
import dev.kinbo.api.Extension;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.problem.Problem;
import dev.kinbo.api.search.Operator;
import dev.kinbo.api.state.State;
import dev.kinbo.engine.thread.Callee;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The installed extensions in the order of finding, each with its origin. Immutable.
 *
 * <p>A user's extension takes the place of Kinbo's own with the same kind and id: everywhere if
 * they have one subject, and otherwise on whatever both fit.
 */
public final class ExtensionIndex {
  private final Map<Extension, String> origins;
  private final List<Extension> all;

  /** Takes the name of each extension's module or jar. */
  public ExtensionIndex(Map<Extension, String> origins) {
    this.origins = new LinkedHashMap<>(origins);
    List<Extension> users = origins.keySet().stream().filter(each -> !isKinbos(each)).toList();
    all =
        origins.keySet().stream()
            .filter(own -> users.stream().noneMatch(user -> hides(user, own) && clash(user, own)))
            .toList();
  }

  public static boolean isKinbos(Extension extension) {
    return isKinbos(extension.getClass());
  }

  public static boolean isKinbos(Class<?> type) {
    return type.getName().startsWith("dev.kinbo.");
  }

  /** Whether nothing tells two extensions apart. A problem is named before there is a subject. */
  public static boolean clash(Extension one, Extension other) {
    return areNamesakes(one, other)
        && (one.subject() == other.subject() || one instanceof Problem<?, ?>);
  }

  private static boolean hides(Extension one, Extension other) {
    return areNamesakes(one, other) && !isKinbos(one) && isKinbos(other);
  }

  private static boolean areNamesakes(Extension one, Extension other) {
    return one.id().equals(other.id()) && one.kind().equals(other.kind());
  }

  /** The index as it would be if these extensions were not installed. */
  public ExtensionIndex without(Set<Extension> unwanted) {
    return new ExtensionIndex(Maps.filterKeys(origins, each -> !unwanted.contains(each)));
  }

  /** Of the extensions that fit some task, the users' that stand in for Kinbo's own. */
  public List<Extension> replacements(Predicate<Extension> fits) {
    List<Extension> fitting = origins.keySet().stream().filter(fits).toList();
    return fitting.stream()
        .filter(user -> fitting.stream().anyMatch(own -> hides(user, own)))
        .toList();
  }

  public List<Extension> all() {
    return all;
  }

  public String originOf(Extension extension) {
    return origins.getOrDefault(extension, "the program");
  }

  /**
   * An extension as the callee of its code. A problem or a format calls users' contributions, such
   * as rules, unseen by Kinbo. So it is named with them, and one of Kinbo's own runs with the first
   * one's class loader.
   */
  public Callee calleeOf(Extension extension) {
    Callee own = Callee.of(extension, originOf(extension));
    List<Callee> helpers =
        all.stream()
            .filter(each -> !isKinbos(each) && Contributions.isCalledBy(extension, each))
            .map(each -> Callee.of(each, originOf(each)))
            .toList();
    if (helpers.isEmpty()) {
      return own;
    }
    return new Callee(
        helpers.stream().map(Callee::name).collect(joining(" and ", own.name() + " (with ", ")")),
        own.origin(),
        (isKinbos(extension) ? helpers.get(0) : own).loader());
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
        .filter(operator -> fitting.stream().noneMatch(rival -> hides(rival, operator)))
        .sorted(Comparator.comparingInt(operator -> generality(operator.subject())))
        .toList();
  }

  private static int generality(Class<?> stateType) {
    return stateType.isAssignableFrom(State.class) ? 2 : stateType.isInterface() ? 1 : 0;
  }
}
