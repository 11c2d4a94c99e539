import org.jspecify.annotations.NullMarked;

/** Kinbo's service provider interface. A plugin provides {@link dev.kinbo.api.Extension}s. */
@NullMarked
module dev.kinbo.api {
  requires java.xml;
  requires transitive org.jspecify;

  exports dev.kinbo.api; // extensions and their parameters
  exports dev.kinbo.api.problem; // what is to be solved, and how an answer is checked
  exports dev.kinbo.api.state; // a thread's current solution
  exports dev.kinbo.api.search; // neighborhoods, strategies and the other operators
  exports dev.kinbo.api.io; // file formats, drawings and reports
  exports dev.kinbo.api.job; // where runs execute

  uses dev.kinbo.api.Extension;
  uses dev.kinbo.api.io.JsonRecords.Binder;
}
