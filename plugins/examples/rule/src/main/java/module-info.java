import org.jspecify.annotations.NullMarked;

@NullMarked
module com.example.apart {
  requires dev.kinbo.routing;

  provides dev.kinbo.api.Extension with
      com.example.apart.Apart;
}
