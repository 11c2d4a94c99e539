package dev.kinbo.tsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.tsp.places.Places;
import dev.kinbo.tsp.tour.Edge;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;

/** Seeded instances, and a way to solve them. */
final class Fixtures {
  static final Kinbo KINBO = Kinbo.create();

  /** The kinds of instance that are reduced to a symmetric, closed one in different ways. */
  enum Shape {
    PLAIN,
    FIXED_EDGES,
    PATH,
    PATH_WITH_END,
    ASYMMETRIC,
    ASYMMETRIC_PATH,
    ASYMMETRIC_FIXED_EDGES;

    TspInstance make(int size, long seed) {
      List<Edge> fixed = List.of(new Edge(1, 3), new Edge(3, 2));
      return switch (this) {
        case PLAIN -> points(size, seed);
        case FIXED_EDGES -> points(size, seed).withFixedEdges(fixed);
        case PATH -> points(size, seed).asPath(OptionalInt.empty());
        case PATH_WITH_END -> points(size, seed).asPath(OptionalInt.of(2));
        case ASYMMETRIC -> asymmetric(size, seed);
        case ASYMMETRIC_PATH -> asymmetric(size, seed).asPath(OptionalInt.empty());
        case ASYMMETRIC_FIXED_EDGES -> asymmetric(size, seed).withFixedEdges(fixed);
      };
    }
  }

  private Fixtures() {}

  static TspInstance points(int size, long seed) {
    Random random = new Random(seed);
    return TspInstance.ofPoints(
        random.doubles(size, 0, 10_000).toArray(), random.doubles(size, 0, 10_000).toArray());
  }

  static TspInstance asymmetric(int size, long seed) {
    Random random = new Random(seed);
    double[][] rows = new double[size][];
    for (int row = 0; row < size; row++) {
      rows[row] = random.longs(size, 0, 1000).asDoubleStream().toArray();
    }
    return TspInstance.of(Places.ofMatrix(rows));
  }

  static Options iterations(long count) {
    return Options.defaults().withIterations(count).withThreads(1);
  }

  static Result<Route> solve(TspInstance instance, Options options) {
    Result<Route> result =
        KINBO.solve(KINBO.task(new TspProblem(), instance, options), options).run();
    assertThat(result.fault()).isEmpty();
    assertThat(result.verdict().violations()).isEmpty();
    return result;
  }

  static long length(TspInstance instance, Options options) {
    return solve(instance, options).verdict().objective();
  }
}
