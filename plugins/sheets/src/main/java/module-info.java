import org.jspecify.annotations.NullMarked;

/** Cut lists on sheets of fixed size, with guillotine cuts. */
@NullMarked
module dev.kinbo.sheets {
  requires dev.kinbo.packing;

  opens dev.kinbo.sheets.layout; // JSON is bound to its records

  provides dev.kinbo.api.Extension with
      dev.kinbo.sheets.problem.SheetsProblem,
      dev.kinbo.sheets.format.CutListFormat,
      dev.kinbo.sheets.search.LargestFirst,
      dev.kinbo.sheets.search.RemoveBlocks,
      dev.kinbo.sheets.search.BestFit;
}
