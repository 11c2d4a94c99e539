package dev.kinbo.api.io;

import dev.kinbo.api.Context;
import dev.kinbo.api.Extension;
import dev.kinbo.api.Parameter;

/** A reader of instance files, for whichever problem has the instance type {@code I}. */
public abstract class Format<I> extends Extension {
  /** How sure a format is that a file is its own. */
  public enum Match {
    NO,
    /** The file has the right shape, but nothing marks it. */
    PLAUSIBLE,
    /** The file has this format's keywords or headers. */
    CERTAIN
  }

  private final Class<I> instanceType;

  protected Format(
      String id, String description, Class<I> instanceType, Parameter<?>... parameters) {
    super("format", id, description, parameters);
    this.instanceType = instanceType;
  }

  @Override
  public final Class<I> subject() {
    return instanceType;
  }

  /**
   * Looks at the start of a file. The surest formats then read it; if several succeed, the user is
   * asked to choose.
   */
  public abstract Match detect(Source source);

  /**
   * Reads an instance. Memory grows with what the file holds, never with what its header claims.
   *
   * @throws dev.kinbo.api.InputException if the file is malformed
   */
  public abstract I read(Source source, Context context);
}
