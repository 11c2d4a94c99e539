import org.jspecify.annotations.NullMarked;

/** Set partitioning, covering and packing. */
@NullMarked
module dev.kinbo.setpartition {
  requires transitive dev.kinbo.api;

  exports dev.kinbo.setpartition; // the instance, its solution and the state
  exports dev.kinbo.setpartition.flip; // building blocks, for writing neighborhoods
  exports dev.kinbo.setpartition.problem; // for programs that embed Kinbo

  opens dev.kinbo.setpartition.format; // JSON is bound to its records

  provides dev.kinbo.api.Extension with
      dev.kinbo.setpartition.problem.SetProblem,
      dev.kinbo.setpartition.format.MpsFormat,
      dev.kinbo.setpartition.format.OrLibraryFormat,
      dev.kinbo.setpartition.format.SetTableFormat,
      dev.kinbo.setpartition.format.IncidenceFormat,
      dev.kinbo.setpartition.format.MipSolutionFormat,
      dev.kinbo.setpartition.format.SelectionCsvFormat,
      dev.kinbo.setpartition.move.SingleFlip.One,
      dev.kinbo.setpartition.move.SingleFlip.Add,
      dev.kinbo.setpartition.move.SingleFlip.Drop,
      dev.kinbo.setpartition.move.AddEject,
      dev.kinbo.setpartition.move.TwoFlip,
      dev.kinbo.setpartition.move.FourFlip,
      dev.kinbo.setpartition.move.EjectionKick,
      dev.kinbo.setpartition.start.GreedyStart,
      dev.kinbo.setpartition.start.RandomStart,
      dev.kinbo.setpartition.search.RelatedDestroy,
      dev.kinbo.setpartition.search.RandomDestroy,
      dev.kinbo.setpartition.search.TreeRepair.Exact,
      dev.kinbo.setpartition.search.TreeRepair.Dive,
      dev.kinbo.setpartition.search.TreeRepair.Elite,
      dev.kinbo.setpartition.search.TreeSearch.OnRelaxation,
      dev.kinbo.setpartition.search.TreeSearch.WhilePromising,
      dev.kinbo.setpartition.search.TreeSearch.ByEnumeration,
      dev.kinbo.setpartition.search.PatchSearch,
      dev.kinbo.setpartition.search.RowRegions,
      dev.kinbo.setpartition.search.RowWeighting;
}
