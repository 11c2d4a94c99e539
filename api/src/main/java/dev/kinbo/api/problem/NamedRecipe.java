package dev.kinbo.api.problem;

import dev.kinbo.api.Context;
import dev.kinbo.api.Extension;
import dev.kinbo.api.Parameter;

/**
 * Another way to search a problem, which the user chooses with {@code --set recipe=ID}.
 *
 * @param <I> the instances of the problem that it is for
 */
public abstract class NamedRecipe<I> extends Extension {
  private final Class<I> instanceType;

  protected NamedRecipe(
      String id, String description, Class<I> instanceType, Parameter<?>... parameters) {
    super("recipe", id, description, parameters);
    this.instanceType = instanceType;
  }

  @Override
  public final Class<I> subject() {
    return instanceType;
  }

  /**
   * How thread number {@code worker}, from 0, searches. The user's own choices still override it.
   *
   * @param standard the problem's own recipe for that thread, to build on or to ignore
   */
  public abstract Recipe recipe(I instance, int worker, Recipe standard, Context context);
}
