package dev.kinbo.scaffold;

import java.util.Locale;

/** What a new problem's model decides. */
enum Shape {
  ORDER("shop"),
  GROUPS("workload"),
  SEQUENCES("deliveries");

  /** The id of the example that has this shape. */
  final String example;

  Shape(String example) {
    this.example = example;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
