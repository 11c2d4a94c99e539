package dev.kinbo.api;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Anything that a jar can add to Kinbo, and the one service type that it provides.
 *
 * <p>An extension is made once, by its public no-argument constructor, and is then shared by all
 * threads and solves: it holds no mutable state.
 */
public abstract class Extension {
  private static final Pattern ID = Pattern.compile("[a-z0-9]+(-[a-z0-9]+)*");

  private final String kind;
  private final String id;
  private final String description;
  private final List<Parameter<?>> parameters;

  protected Extension(String kind, String id, String description, Parameter<?>... parameters) {
    if (!ID.matcher(id).matches()) {
      throw new IllegalArgumentException(
          "the id '" + id + "' must be lower-case letters and digits, joined by hyphens");
    }
    this.kind = kind;
    this.id = id;
    this.description = description;
    this.parameters = List.of(parameters);
  }

  /** The sort of extension, such as {@code neighborhood}. */
  public final String kind() {
    return kind;
  }

  /** The name that users type. It is unique among extensions of one kind and subject. */
  public final String id() {
    return id;
  }

  /** One line for {@code kinbo list}. */
  public final String description() {
    return description;
  }

  /** What {@code --set} may change. */
  public final List<Parameter<?>> parameters() {
    return parameters;
  }

  /** The type of instance or state that this works on. */
  public Class<?> subject() {
    return Object.class;
  }

  @Override
  public final String toString() {
    return kind + " '" + id + "'";
  }
}
