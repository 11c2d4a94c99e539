import org.jspecify.annotations.NullMarked;

/** The traveling salesman problem. */
@NullMarked
module dev.kinbo.tsp {
  requires transitive dev.kinbo.api;
  requires java.xml;

  exports dev.kinbo.tsp; // the problem, its instance, solution and state
  exports dev.kinbo.tsp.graph; // candidate lists, for writing neighborhoods
  exports dev.kinbo.tsp.places; // places, their distances and their readers, for other problems too

  // Their records are bound to JSON.
  opens dev.kinbo.tsp;
  opens dev.kinbo.tsp.places;

  provides dev.kinbo.api.Extension with
      dev.kinbo.tsp.TspProblem,
      dev.kinbo.tsp.format.TsplibFormat,
      dev.kinbo.tsp.format.PlacesFormat.PointTable,
      dev.kinbo.tsp.format.PlacesFormat.Matrix,
      dev.kinbo.tsp.format.PlacesFormat.Roads,
      dev.kinbo.tsp.format.PlacesFormat.GeoJson,
      dev.kinbo.tsp.format.PlacesFormat.Gpx,
      dev.kinbo.tsp.format.TourFormat,
      dev.kinbo.tsp.format.RouteCsvFormat,
      dev.kinbo.tsp.format.GeoJsonFormat,
      dev.kinbo.tsp.format.ConcordeFormat,
      dev.kinbo.tsp.format.GpxFormat,
      dev.kinbo.tsp.start.GreedyStart,
      dev.kinbo.tsp.start.NearestNeighborStart,
      dev.kinbo.tsp.start.RandomGreedyStart,
      dev.kinbo.tsp.start.RandomStart,
      dev.kinbo.tsp.move.TwoOpt,
      dev.kinbo.tsp.move.OrOpt,
      dev.kinbo.tsp.move.ThreeOpt,
      dev.kinbo.tsp.move.LinKernighan,
      dev.kinbo.tsp.move.LinKernighan.Quick,
      dev.kinbo.tsp.move.DoubleBridge,
      dev.kinbo.tsp.search.EdgeAssembly,
      dev.kinbo.tsp.search.PartitionCrossover,
      dev.kinbo.tsp.search.TourSegments;
}
