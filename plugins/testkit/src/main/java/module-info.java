import org.jspecify.annotations.NullMarked;

/** Tests that a plugin inherits by extending {@link dev.kinbo.testkit.PluginContract}. */
@NullMarked
module dev.kinbo.testkit {
  requires transitive dev.kinbo.engine;
  requires org.junit.jupiter.api;

  exports dev.kinbo.testkit;
}
