package dev.kinbo.api.state;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * A state that marks by copying itself, so that its author writes only {@link #cost}, {@link
 * #solution} and {@link #load}. Move to a {@link Journal} once the copying shows in a profile.
 */
public abstract class SimpleState<X> implements State<X> {
  private final Deque<X> marks = new ArrayDeque<>();

  protected SimpleState() {}

  @Override
  public final void mark() {
    marks.push(solution());
  }

  @Override
  public final void rollback() {
    load(marks.pop());
  }

  @Override
  public final void commit() {
    marks.pop();
  }
}
