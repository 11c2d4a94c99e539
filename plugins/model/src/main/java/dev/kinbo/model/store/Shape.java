package dev.kinbo.model.store;

/** What a model decides. */
public enum Shape {
  ORDER,
  GROUPS,
  SEQUENCES
}
