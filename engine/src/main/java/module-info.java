import org.jspecify.annotations.NullMarked;

/** Finds extensions, reads and writes files, and runs searches. */
@NullMarked
module dev.kinbo.engine {
  requires transitive dev.kinbo.api;
  requires com.fasterxml.jackson.core;
  requires com.fasterxml.jackson.jr.ob;
  requires com.google.common;
  requires com.google.guice;
  requires de.siegmar.fastcsv;
  requires jakarta.inject;
}
