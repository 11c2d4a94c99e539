package dev.kinbo.engine.run;

import dev.kinbo.api.Extension;
import dev.kinbo.api.InputException;
import dev.kinbo.api.search.Construction;
import dev.kinbo.api.search.Destroy;
import dev.kinbo.api.search.Neighborhood;
import dev.kinbo.api.search.Operator;
import dev.kinbo.api.search.Perturbation;
import dev.kinbo.api.search.Recombination;
import dev.kinbo.api.search.Repair;
import dev.kinbo.api.state.State;
import dev.kinbo.engine.catalog.Choices;
import dev.kinbo.engine.catalog.ExtensionIndex;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * The operators that fit a state, parted into hosts and guests. The hosts come from the jars of the
 * problem, the state and the engine. Strategies see only them, unless they ask for a guest by id.
 */
final class FittingOperators {
  /** The kinds that can be guests, in the order of reports. */
  private static final List<Class<? extends Operator<?>>> KINDS =
      List.of(
          Neighborhood.class,
          Perturbation.class,
          Construction.class,
          Destroy.class,
          Repair.class,
          Recombination.class);

  /** The strategy that makes do with whatever operators there are. */
  private static final String AUTO = "auto";

  private final SolveContext<?> solve;
  private final State<?> state;
  private final String strategy;
  private final NeighborhoodChoice choice;
  private final Set<Object> hostJars;

  FittingOperators(SolveContext<?> solve, State<?> state, String strategy) {
    this.solve = solve;
    this.state = state;
    this.strategy = strategy;
    choice = solve.plan.neighborhoods();
    hostJars = jarsOf(FittingOperators.class, solve.task.problem().getClass(), state.getClass());
  }

  /** The jars of these classes and of their superclasses. */
  private static Set<Object> jarsOf(Class<?>... hosts) {
    Set<Object> jars = new HashSet<>();
    for (Class<?> host : hosts) {
      for (Class<?> type = host; type != null; type = type.getSuperclass()) {
        jars.add(jarOf(type));
      }
    }
    return jars;
  }

  /** An extension's origin will not do: all jars on the class path have the same one. */
  private static Object jarOf(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    return source == null || source.getLocation() == null
        ? type.getModule()
        : source.getLocation().toString();
  }

  static boolean shareAJar(Extension one, Extension other) {
    return jarOf(one.getClass()).equals(jarOf(other.getClass()));
  }

  boolean isForeign(Operator<?> operator) {
    return KINDS.stream().anyMatch(kind -> kind.isInstance(operator))
        && !hostJars.contains(jarOf(operator.getClass()));
  }

  /** Whether it is Kinbo's own, and came with the problem, the state or the engine. */
  boolean isBuiltIn(Operator<?> operator) {
    return ExtensionIndex.isKinbos(operator) && hostJars.contains(jarOf(operator.getClass()));
  }

  /** Hosts and guests of a kind. Of namesakes, only the one that the id stands for. */
  <O extends Operator<?>> List<O> fitting(Class<O> kind) {
    Set<String> ids = new HashSet<>();
    return solve.extensions.operators(kind, state).stream()
        .filter(operator -> ids.add(operator.id()))
        .toList();
  }

  /** Hosts and guests of every kind that can be a guest. */
  List<Operator<?>> all() {
    List<Operator<?>> all = new ArrayList<>();
    KINDS.forEach(kind -> all.addAll(fitting(kind)));
    return all;
  }

  boolean isLeftOut(Operator<?> operator) {
    return choice.removed().contains(operator.id())
        && (operator instanceof Neighborhood || isForeign(operator));
  }

  /** The hosts of a kind, or else the guests, if the strategy may be lost without them. */
  <O extends Operator<?>> List<O> available(Class<O> kind) {
    List<O> all = fitting(kind);
    List<O> hosts = all.stream().filter(each -> !isForeign(each)).toList();
    boolean optional =
        kind.equals(Construction.class)
            || (strategy.equals(AUTO) && !kind.equals(Neighborhood.class));
    return (hosts.isEmpty() && !optional ? all : hosts)
        .stream().filter(each -> !isLeftOut(each)).toList();
  }

  /** The id "" means the first host, or the first guest if there is none. */
  <O extends Operator<?>> O find(Class<O> kind, String id) {
    List<O> fitting = fitting(kind);
    if (!id.isEmpty()) {
      return Choices.pick(describe(kind), id, fitting);
    }
    return available(kind).stream()
        .findFirst()
        .or(() -> fitting.stream().filter(each -> !isLeftOut(each)).findFirst())
        .orElseThrow(
            () ->
                new InputException(
                    "The strategy needs a %s, and there is none. Choose another."
                        .formatted(describe(kind))));
  }

  private String describe(Class<?> kind) {
    return kind.getSimpleName().toLowerCase(Locale.ROOT) + " for " + solve.task.name();
  }

  /** What a recipe or a strategy suggests, as the user has changed it. None suggests all. */
  List<Neighborhood> neighborhoods(List<String> suggested) {
    List<Neighborhood> chosen = new ArrayList<>();
    for (String id : choice.exact().isEmpty() ? suggested : choice.exact()) {
      chosen.add(Choices.pick(describe(Neighborhood.class), id, fitting(Neighborhood.class)));
    }
    boolean all = chosen.isEmpty();
    chosen.removeIf(this::isLeftOut);
    if (all || (chosen.isEmpty() && choice.added().isEmpty())) {
      chosen.addAll(available(Neighborhood.class));
    }
    for (String id : choice.added()) {
      Neighborhood more =
          Choices.pick(describe(Neighborhood.class), id, fitting(Neighborhood.class));
      if (!chosen.contains(more)) {
        chosen.add(more);
      }
    }
    return chosen;
  }

  /** Refuses a {@code -id} that names nothing, contradicts another word or leaves no moves. */
  void validateRemovals(List<String> suggested) {
    List<String> known =
        all().stream()
            .filter(each -> each instanceof Neighborhood || isForeign(each))
            .map(Extension::id)
            .toList();
    for (String id : choice.removed()) {
      if (!known.contains(id)) {
        throw Choices.unknown("neighborhood or guest for " + solve.task.name(), id, known);
      }
      if (choice.asksFor(id)) {
        throw new InputException("'" + id + "' is both asked for and left out. Choose one.");
      }
    }
    if (neighborhoods(suggested).isEmpty()
        && fitting(Neighborhood.class).stream().anyMatch(this::isLeftOut)) {
      throw new InputException("That leaves no neighborhood. Leave out fewer, or add one with +.");
    }
  }
}
