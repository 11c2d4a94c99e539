import org.jspecify.annotations.NullMarked;

/** Strip packing. */
@NullMarked
module dev.kinbo.packing {
  requires transitive dev.kinbo.api;

  exports dev.kinbo.packing; // the problem, and the extension point for decoders
  exports dev.kinbo.packing.cutlist; // parts and their readers, for problems with other stock
  exports dev.kinbo.packing.state; // what a decoder is made of
  exports dev.kinbo.packing.strip; // the instance and its layouts

  opens dev.kinbo.packing.cutlist; // JSON is bound to its records
  opens dev.kinbo.packing.format;

  provides dev.kinbo.api.Extension with
      dev.kinbo.packing.PackingProblem,
      dev.kinbo.packing.format.StripFormat.Text,
      dev.kinbo.packing.format.StripFormat.Table,
      dev.kinbo.packing.format.StripFormat.Json,
      dev.kinbo.packing.format.LayoutCsvFormat,
      dev.kinbo.packing.decoder.SkylineDecoder,
      dev.kinbo.packing.decoder.BottomLeftDecoder,
      dev.kinbo.packing.decoder.SequencePairDecoder,
      dev.kinbo.packing.start.SortedStart,
      dev.kinbo.packing.start.RandomStart,
      dev.kinbo.packing.move.Promote,
      dev.kinbo.packing.search.TargetHeight;
}
