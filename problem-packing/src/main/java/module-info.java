import org.jspecify.annotations.NullMarked;

/** Strip packing. */
@NullMarked
module dev.kinbo.packing {
  requires transitive dev.kinbo.api;
}
