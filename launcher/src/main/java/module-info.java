import org.jspecify.annotations.NullMarked;

/** The command line. */
@NullMarked
module dev.kinbo.launcher {
  requires com.google.common;
  requires dev.kinbo.engine;
  requires info.picocli;
  requires java.management;

  opens dev.kinbo.launcher to
      info.picocli;
}
