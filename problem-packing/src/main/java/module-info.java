import org.jspecify.annotations.NullMarked;

/** Strip packing. */
@NullMarked
module dev.kinbo.packing {
  requires transitive dev.kinbo.api;

  exports dev.kinbo.packing; // instances, layouts, and the extension point for decoders
  exports dev.kinbo.packing.state; // states, for others' neighborhoods and decoders

  provides dev.kinbo.api.Extension with
      dev.kinbo.packing.PackingProblem,
      dev.kinbo.packing.format.TextFormat,
      dev.kinbo.packing.format.TableFormat,
      dev.kinbo.packing.format.JsonFormat,
      dev.kinbo.packing.format.LayoutCsvFormat,
      dev.kinbo.packing.decoder.SkylineDecoder,
      dev.kinbo.packing.decoder.BottomLeftDecoder,
      dev.kinbo.packing.decoder.SequencePairDecoder,
      dev.kinbo.packing.start.SortedStart,
      dev.kinbo.packing.start.RandomStart,
      dev.kinbo.packing.move.Promote,
      dev.kinbo.packing.search.TargetHeight;
}
