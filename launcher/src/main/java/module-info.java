import org.jspecify.annotations.NullMarked;

/** The command line. */
@NullMarked
module dev.kinbo.launcher {
  requires com.fasterxml.jackson.jr.ob;
  requires com.google.common;
  requires com.google.guice;
  requires dev.kinbo.engine;
  requires hipparchus.core;
  requires hipparchus.stat;
  requires info.picocli;
  requires jakarta.inject;
  requires java.management;

  opens dev.kinbo.launcher to
      com.google.guice,
      info.picocli;
  opens dev.kinbo.launcher.bench to
      com.google.guice,
      info.picocli;
  opens dev.kinbo.launcher.command to
      com.google.guice,
      info.picocli;
  opens dev.kinbo.launcher.flags to
      info.picocli;
  opens dev.kinbo.launcher.job to
      com.fasterxml.jackson.jr.ob,
      com.google.guice,
      dev.kinbo.engine,
      info.picocli;
  opens dev.kinbo.launcher.process to
      com.google.guice;
  opens dev.kinbo.launcher.solve to
      com.fasterxml.jackson.jr.ob,
      com.google.guice,
      dev.kinbo.engine,
      info.picocli;

  provides dev.kinbo.api.Extension with
      dev.kinbo.launcher.job.LocalBackend;
}
