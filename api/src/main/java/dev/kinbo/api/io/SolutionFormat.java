package dev.kinbo.api.io;

import dev.kinbo.api.Extension;
import dev.kinbo.api.InputException;

/** A file format for solutions. Its id is the ending of the file's name, such as {@code csv}. */
public abstract class SolutionFormat<I, X> extends Extension {
  private final Class<I> instanceType;

  protected SolutionFormat(String ending, String description, Class<I> instanceType) {
    super("solution format", ending, description);
    this.instanceType = instanceType;
  }

  @Override
  public final Class<I> subject() {
    return instanceType;
  }

  /** Whether it can hold the solutions of this instance. Asked before the search starts. */
  public boolean suits(I instance) {
    return true;
  }

  public abstract void write(I instance, X solution, Sink sink);

  /** Reads a solution back, feasible or not. By default the format is for writing only. */
  public X read(I instance, Source source) {
    throw new InputException(
        source.name() + ": ." + id() + " files are only written. Give a .json result instead.");
  }

  /**
   * Reads a solution to start from. Unlike {@link #read}, this may take one that was made for an
   * earlier version of the instance, and then reports each kind of change in a sentence.
   */
  public X readStart(I instance, Source source, Differences differences) {
    return read(instance, source);
  }
}
