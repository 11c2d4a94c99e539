package dev.kinbo.acceptance;

import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Task;
import dev.kinbo.packing.PackingProblem;
import dev.kinbo.packing.cutlist.Part;
import dev.kinbo.packing.strip.PackingInstance;
import dev.kinbo.packing.strip.Strip;
import dev.kinbo.setpartition.Sense;
import dev.kinbo.setpartition.SetBuilder;
import dev.kinbo.setpartition.problem.SetProblem;
import dev.kinbo.tsp.TspInstance;
import dev.kinbo.tsp.TspProblem;
import dev.kinbo.tsp.places.Places;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A small random instance, and its optimum as found without any of Kinbo's code.
 *
 * @param options name neighborhoods that are weak enough to leave a strategy work to do
 */
record KnownOptimum(Task<?, ?> task, Options options, long optimum) {
  static final Kinbo KINBO = Kinbo.create();
  static final int TOWNS = 10;
  static final int TOWN_SIZE = 12;

  private static final Options ONE_THREAD = Options.defaults().withThreads(1);
  private static final long NONE = Long.MAX_VALUE / 2;

  /** 17 cities, which is more than the TSP solves exactly by itself. */
  static KnownOptimum tour(Random random) {
    long[][] distances = randomStreets(random, 17);
    // With city 0 repeated at the end, a tour is a path from the first city to the last.
    long[][] path = matrix(18, (from, to) -> distances[from % 17][to % 17]);
    return tourOf(distances, shortestPath(path));
  }

  /** Cities on a circle, in order. Every other tour crosses itself, so 2-opt improves it. */
  static KnownOptimum circle(Random random) {
    int size = 20;
    int[] degrees = random.ints(0, 360).distinct().limit(size).sorted().toArray();
    long[][] chords =
        matrix(
            size,
            (from, to) ->
                Math.round(
                    1e8 * Math.sin(Math.toRadians(Math.abs(degrees[from] - degrees[to])) / 2)));
    return tourOf(
        chords, IntStream.range(0, size).mapToLong(city -> chords[city][(city + 1) % size]).sum());
  }

  /**
   * Towns on a ring road, which enters each at its first city and leaves at its last. A stretch of
   * road is longer than all the streets, so the best tour goes round once and takes the shortest
   * path through each town. Restarts seldom get all towns right at once.
   */
  static KnownOptimum towns(Random random) {
    int size = TOWN_SIZE;
    long road = 2000L * size * TOWNS;
    List<long[][]> towns = new ArrayList<>();
    for (int town = 0; town < TOWNS; town++) {
      towns.add(randomStreets(random, size));
    }
    Distance clockwise =
        (from, to) ->
            towns.get(from / size)[from % size][size - 1]
                + road * Math.floorMod(to / size - from / size, TOWNS)
                + towns.get(to / size)[0][to % size];
    long[][] distances =
        matrix(
            TOWNS * size,
            (from, to) ->
                from / size == to / size
                    ? towns.get(from / size)[from % size][to % size]
                    : Math.min(clockwise.between(from, to), clockwise.between(to, from)));
    return tourOf(distances, towns.stream().mapToLong(town -> road + shortestPath(town)).sum());
  }

  /** 16 rows to partition. Each has a dear column of its own, so that there is a solution. */
  static KnownOptimum sets(Random random) {
    int rows = 16;
    SetBuilder builder = new SetBuilder();
    for (int row = 0; row < rows; row++) {
      builder.addRow(Sense.PARTITION);
    }
    // cheapest[set] is the least cost of a partition of that set of rows, by the columns so far.
    long[] cheapest = new long[1 << rows];
    Arrays.fill(cheapest, 1, cheapest.length, NONE);
    for (int column = 0; column < 100; column++) {
      int[] members =
          column < rows
              ? new int[] {column}
              : random.ints(0, rows).distinct().limit(random.nextInt(2, 6)).sorted().toArray();
      long cost = column < rows ? 200 : members.length * random.nextLong(50, 100);
      builder.addColumn(BigDecimal.valueOf(cost), members);
      int mask = Arrays.stream(members).map(row -> 1 << row).sum();
      for (int set = mask; set < cheapest.length; set = (set + 1) | mask) {
        cheapest[set] = Math.min(cheapest[set], cheapest[set ^ mask] + cost);
      }
    }
    Options options = ONE_THREAD.withNeighborhoods("1-flip", "add-eject");
    return new KnownOptimum(
        KINBO.task(new SetProblem(), builder.build(warning -> {}), options),
        options,
        cheapest[cheapest.length - 1]);
  }

  /** A square cut into 16 pieces. They fill it, so no layout of that width is lower. */
  static KnownOptimum pieces(Random random) {
    record Piece(int width, int height) {}
    int side = 100;
    List<Piece> pieces = new ArrayList<>(List.of(new Piece(side, side)));
    while (pieces.size() < 16) {
      pieces.sort(Comparator.comparingInt(piece -> -piece.width() * piece.height()));
      Piece largest = pieces.remove(0);
      int length = Math.max(largest.width(), largest.height());
      int cut = random.nextInt(length / 4, length * 3 / 4);
      for (int part : new int[] {cut, length - cut}) {
        pieces.add(
            length == largest.width()
                ? new Piece(part, largest.height())
                : new Piece(largest.width(), part));
      }
    }
    Collections.shuffle(pieces, random);
    List<Part> parts = new ArrayList<>();
    for (Piece piece : pieces) {
      parts.add(Part.of("piece " + parts.size(), piece.width(), piece.height()));
    }
    PackingInstance instance = new PackingInstance(parts, Strip.of(BigDecimal.valueOf(side)));
    Options options =
        ONE_THREAD.withNeighborhoods("swap", "insert").withSetting("decoder", "bottom-left");
    return new KnownOptimum(KINBO.task(new PackingProblem(), instance, options), options, side);
  }

  private static KnownOptimum tourOf(long[][] distances, long optimum) {
    Options options = ONE_THREAD.withNeighborhoods("2-opt");
    double[][] rows =
        Arrays.stream(distances)
            .map(row -> Arrays.stream(row).asDoubleStream().toArray())
            .toArray(double[][]::new);
    TspInstance instance = TspInstance.of(Places.ofMatrix(rows));
    return new KnownOptimum(KINBO.task(new TspProblem(), instance, options), options, optimum);
  }

  /** Manhattan distances, which obey the triangle inequality with no rounding. */
  private static long[][] randomStreets(Random random, int size) {
    long[] x = random.longs(size, 0, 1000).toArray();
    long[] y = random.longs(size, 0, 1000).toArray();
    return matrix(size, (from, to) -> Math.abs(x[from] - x[to]) + Math.abs(y[from] - y[to]));
  }

  /** From the first city through all the others to the last, by dynamic programming. */
  private static long shortestPath(long[][] distances) {
    int last = distances.length - 1;
    // shortest[set][end] leads from city 0 through the set to its member end. Every set holds 0.
    long[][] shortest = new long[1 << last][];
    for (int set = 1; set < shortest.length; set += 2) {
      shortest[set] = new long[last];
      shortest[set][0] = set == 1 ? 0 : NONE;
      for (int end = 1; end < last; end++) {
        int before = set & ~(1 << end);
        shortest[set][end] = before == set ? NONE : extend(shortest[before], distances[end]);
      }
    }
    return extend(shortest[shortest.length - 1], distances[last]);
  }

  private static long extend(long[] pathTo, long[] stepFrom) {
    long least = NONE;
    for (int city = 0; city < pathTo.length; city++) {
      least = Math.min(least, pathTo[city] + stepFrom[city]);
    }
    return least;
  }

  private static long[][] matrix(int size, Distance distance) {
    long[][] matrix = new long[size][size];
    for (int row = 0; row < size; row++) {
      int from = row;
      Arrays.setAll(matrix[from], to -> distance.between(from, to));
    }
    return matrix;
  }

  private interface Distance {
    long between(int from, int to);
  }
}
