import org.jspecify.annotations.NullMarked;

/** The traveling salesman problem. */
@NullMarked
module dev.kinbo.tsp {
  requires transitive dev.kinbo.api;
}
