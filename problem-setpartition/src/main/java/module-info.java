import org.jspecify.annotations.NullMarked;

/** Set partitioning, covering and packing. */
@NullMarked
module dev.kinbo.setpartition {
  requires transitive dev.kinbo.api;
}
