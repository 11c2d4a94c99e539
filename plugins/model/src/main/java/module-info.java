import org.jspecify.annotations.NullMarked;

/** Problems from a shape and a cost, with the moves and the search supplied. */
@NullMarked
module dev.kinbo.model {
  requires transitive dev.kinbo.api;

  exports dev.kinbo.model; // models, their terms, solutions and states
  exports dev.kinbo.model.form; // what the functions of a term are given

  opens dev.kinbo.model.io; // for binding JSON to its records

  provides dev.kinbo.api.Extension with
      dev.kinbo.model.move.AddDrop,
      dev.kinbo.model.groups.search.Shift,
      dev.kinbo.model.lists.search.Relocate,
      dev.kinbo.model.move.Swap,
      dev.kinbo.model.sequences.search.ExchangeTails,
      dev.kinbo.model.lists.search.Reversal,
      dev.kinbo.model.lists.search.BlockMove,
      dev.kinbo.model.sequences.search.ExchangeStrings,
      dev.kinbo.model.groups.search.EjectionChain,
      dev.kinbo.model.search.GreedyStart,
      dev.kinbo.model.search.RandomStart,
      dev.kinbo.model.search.Rebuild,
      dev.kinbo.model.search.StringRemoval,
      dev.kinbo.model.search.RelatedRemoval,
      dev.kinbo.model.search.RandomRemoval,
      dev.kinbo.model.search.GreedyInsertion,
      dev.kinbo.model.search.RegretInsertion,
      dev.kinbo.model.order.search.PositionCrossover,
      dev.kinbo.model.order.search.OrderCrossover,
      dev.kinbo.model.groups.search.GroupCrossover,
      dev.kinbo.model.groups.search.UniformCrossover,
      dev.kinbo.model.sequences.search.ListCrossover,
      dev.kinbo.model.sequences.search.ListRegions;
}
