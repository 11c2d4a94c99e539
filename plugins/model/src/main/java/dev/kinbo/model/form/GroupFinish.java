package dev.kinbo.model.form;

/** The value of a group, from its running values. It must not change them. */
@FunctionalInterface
public interface GroupFinish {
  long value(long[] values, int group);
}
