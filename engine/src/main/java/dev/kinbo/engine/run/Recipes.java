package dev.kinbo.engine.run;

import dev.kinbo.api.Context;
import dev.kinbo.api.problem.NamedRecipe;
import dev.kinbo.api.problem.Recipe;
import dev.kinbo.api.problem.SearchSpace;
import dev.kinbo.engine.catalog.Choices;
import dev.kinbo.engine.catalog.KeyValueSettings;
import java.util.List;

/** Finds a thread's recipe: the problem's own, or the one that {@code --set recipe} names. */
final class Recipes {
  private Recipes() {}

  static Recipe of(SolveContext<?> solve, SearchSpace<?> space, int worker) {
    Recipe standard = space.recipe(worker);
    String id = solve.remarks.settings().get(KeyValueSettings.RECIPE);
    if (id.isEmpty()) {
      return standard;
    }
    Object instance = solve.task.instance();
    List<NamedRecipe<?>> fitting =
        solve
            .extensions
            .ofKind(NamedRecipe.class)
            .<NamedRecipe<?>>map(recipe -> (NamedRecipe<?>) recipe)
            .filter(recipe -> recipe.subject().isInstance(instance))
            .toList();
    if (fitting.stream().noneMatch(recipe -> recipe.id().equals(id)) && isPluginsParameter(solve)) {
      return standard;
    }
    NamedRecipe<?> chosen = Choices.pick("recipe for " + solve.task.problem().id(), id, fitting);
    solve.remarks.note("recipe: " + id + ", from " + solve.extensions.originOf(chosen));
    return solve
        .extensions
        .calleeOf(chosen)
        .call(() -> apply(chosen, instance, worker, standard, solve.remarks));
  }

  /** A plugin may have a parameter of the same name, with a meaning of its own. */
  private static boolean isPluginsParameter(SolveContext<?> solve) {
    return solve.extensions.all().stream()
        .flatMap(extension -> extension.parameters().stream())
        .anyMatch(parameter -> parameter.name().equals(KeyValueSettings.RECIPE.name()));
  }

  private static <I> Recipe apply(
      NamedRecipe<I> named, Object instance, int worker, Recipe standard, Context context) {
    return named.recipe(named.subject().cast(instance), worker, standard, context);
  }
}
