package dev.kinbo.model.form;

/** The value of a list, from its running values after the last item. It must not change them. */
@FunctionalInterface
public interface Finish {
  long value(long[] values, int list, int last);
}
