import org.jspecify.annotations.NullMarked;

/** Problems from a shape and a cost, with the moves and the search supplied. */
@NullMarked
module dev.kinbo.model {
  requires transitive dev.kinbo.api;

  exports dev.kinbo.model; // models, their terms, solutions and states
  exports dev.kinbo.model.form; // what the functions of a term are given

  provides dev.kinbo.api.Extension with
      dev.kinbo.model.move.AddDrop,
      dev.kinbo.model.move.Shift,
      dev.kinbo.model.move.Relocate,
      dev.kinbo.model.move.Swap,
      dev.kinbo.model.move.ExchangeTails,
      dev.kinbo.model.move.Reversal,
      dev.kinbo.model.move.BlockMove,
      dev.kinbo.model.move.ExchangeStrings,
      dev.kinbo.model.move.EjectionChain,
      dev.kinbo.model.search.GreedyStart,
      dev.kinbo.model.search.RandomStart,
      dev.kinbo.model.search.Rebuild,
      dev.kinbo.model.search.StringRemoval,
      dev.kinbo.model.search.RelatedRemoval,
      dev.kinbo.model.search.RandomRemoval,
      dev.kinbo.model.search.GreedyInsertion,
      dev.kinbo.model.search.RegretInsertion,
      dev.kinbo.model.search.PositionCrossover,
      dev.kinbo.model.search.OrderCrossover,
      dev.kinbo.model.search.GroupCrossover,
      dev.kinbo.model.search.UniformCrossover,
      dev.kinbo.model.search.ListCrossover,
      dev.kinbo.model.search.ListRegions;
}
