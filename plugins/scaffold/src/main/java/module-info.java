import org.jspecify.annotations.NullMarked;

/** The {@code new-plugin} command. */
@NullMarked
module dev.kinbo.scaffold {
  requires dev.kinbo.api;
  requires info.picocli;
  requires java.compiler;

  opens dev.kinbo.scaffold to
      info.picocli;

  uses dev.kinbo.api.Extension;

  provides dev.kinbo.api.Extension with
      dev.kinbo.scaffold.NewPlugin;
}
