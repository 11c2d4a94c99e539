import org.jspecify.annotations.NullMarked;

/** Strip packing. */
@NullMarked
module dev.kinbo.packing {
  requires transitive dev.kinbo.api;

  exports dev.kinbo.packing; // instances and layouts
  exports dev.kinbo.packing.state; // the decoders and their states, for others' neighborhoods

  provides dev.kinbo.api.Extension with
      dev.kinbo.packing.PackingProblem,
      dev.kinbo.packing.io.TextFormat,
      dev.kinbo.packing.io.TableFormat,
      dev.kinbo.packing.io.JsonFormat,
      dev.kinbo.packing.io.LayoutCsv,
      dev.kinbo.packing.search.SortedStart,
      dev.kinbo.packing.search.RandomStart,
      dev.kinbo.packing.search.Promote,
      dev.kinbo.packing.search.TargetHeight;
}
