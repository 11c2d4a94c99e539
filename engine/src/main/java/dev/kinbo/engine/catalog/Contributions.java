package dev.kinbo.engine.catalog;

import dev.kinbo.api.Command;
import dev.kinbo.api.Extension;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.io.SolutionFormat;
import dev.kinbo.api.job.Backend;
import dev.kinbo.api.problem.NamedRecipe;
import dev.kinbo.api.problem.Problem;
import dev.kinbo.api.search.Operator;
import java.util.List;

/**
 * The extensions that are no part of a file or a search by type: named recipes, and plugins'
 * points.
 */
public final class Contributions {
  private static final List<Class<?>> OTHER_KINDS =
      List.of(
          Problem.class,
          Format.class,
          SolutionFormat.class,
          Operator.class,
          Command.class,
          Backend.class);

  private Contributions() {}

  /** Those that a solve of a problem may look up: all but the ones for another's instances. */
  public static List<Extension> openTo(Problem<?, ?> problem, List<Extension> all) {
    List<Extension> problems = all.stream().filter(Problem.class::isInstance).toList();
    return all.stream()
        .filter(Contributions::isContribution)
        .filter(
            each ->
                isMeantFor(problem, each)
                    || problems.stream().noneMatch(other -> isMeantFor(other, each)))
        .toList();
  }

  /** Whether a problem or a format may call this extension, as a problem calls its rules. */
  static boolean isCalledBy(Extension host, Extension other) {
    return isContribution(other) && !(other instanceof NamedRecipe<?>) && isMeantFor(host, other);
  }

  private static boolean isContribution(Extension extension) {
    return OTHER_KINDS.stream().noneMatch(kind -> kind.isInstance(extension));
  }

  /** Whether an extension's subject names the problem's instances. */
  public static boolean isMeantFor(Extension problem, Extension contribution) {
    Class<?> subject = contribution.subject();
    return subject != Object.class && subject.isAssignableFrom(problem.subject());
  }
}
