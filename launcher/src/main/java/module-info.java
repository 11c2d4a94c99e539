import org.jspecify.annotations.NullMarked;

/** The command line. */
@NullMarked
module dev.kinbo.launcher {
  requires com.fasterxml.jackson.jr.ob;
  requires com.google.common;
  requires dev.kinbo.engine;
  requires hipparchus.core;
  requires hipparchus.stat;
  requires info.picocli;
  requires java.management;

  opens dev.kinbo.launcher to
      info.picocli;
  opens dev.kinbo.launcher.bench to
      info.picocli;
  opens dev.kinbo.launcher.command to
      info.picocli;
  opens dev.kinbo.launcher.flags to
      info.picocli;
  opens dev.kinbo.launcher.solve to
      info.picocli;

  provides dev.kinbo.api.Extension with
      dev.kinbo.launcher.job.LocalBackend;
}
