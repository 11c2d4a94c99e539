package dev.kinbo.tsp.places;

/** How the differences along the axes make a distance. */
enum Norm {
  EUCLIDEAN,
  MANHATTAN,
  MAXIMUM;

  /** Takes one more axis into a measure that grows with the distance. */
  double add(double measure, double difference) {
    return this == EUCLIDEAN
        ? measure + difference * difference
        : this == MANHATTAN
            ? measure + Math.abs(difference)
            : Math.max(measure, Math.abs(difference));
  }
}
