package dev.kinbo.routing.problem;

import dev.kinbo.api.Parameter;
import dev.kinbo.api.io.Sink;
import java.util.random.RandomGenerator;

/** Writes uniform random stops around a central depot, as VRPLIB. Each fits on a route alone. */
final class Generator {
  static final Parameter<Boolean> WINDOWS =
      Parameter.flag("windows", false, "For generate: give the stops time windows");

  private static final int SIDE = 1000;
  private static final int CENTER = SIDE / 2;

  // About twenty stops fill a vehicle, and nearly fill its day.
  private static final int LARGEST_DEMAND = 19;
  private static final int CAPACITY = 200;
  private static final int SERVICE_TIME = 50;
  private static final int DAY = 4 * SIDE;
  private static final int WINDOW = SIDE / 2;

  private Generator() {}

  static void write(int stops, RandomGenerator random, boolean windows, Sink sink) {
    int nodes = stops + 1;
    sink.line("NAME : uniform" + stops);
    sink.line("TYPE : " + (windows ? "CVRPTW" : "CVRP"));
    sink.line("DIMENSION : " + nodes);
    sink.line("CAPACITY : " + CAPACITY);
    if (windows) {
      sink.line("SERVICE_TIME : " + SERVICE_TIME);
    }
    sink.line("EDGE_WEIGHT_TYPE : EUC_2D");
    sink.line("NODE_COORD_SECTION");
    sink.line("1 " + CENTER + " " + CENTER);
    for (int node = 2; node <= nodes; node++) {
      sink.line(node + " " + random.nextInt(SIDE) + " " + random.nextInt(SIDE));
    }
    sink.line("DEMAND_SECTION");
    sink.line("1 0");
    for (int node = 2; node <= nodes; node++) {
      sink.line(node + " " + (1 + random.nextInt(LARGEST_DEMAND)));
    }
    if (windows) {
      writeWindows(nodes, random, sink);
    }
    sink.line("DEPOT_SECTION");
    sink.line("1");
    sink.line("-1");
    sink.line("EOF");
  }

  /** No stop is as far as a side from the depot, so that much time is kept free at both ends. */
  private static void writeWindows(int nodes, RandomGenerator random, Sink sink) {
    sink.line("TIME_WINDOW_SECTION");
    sink.line("1 0 " + DAY);
    for (int node = 2; node <= nodes; node++) {
      int closes = random.nextInt(SIDE, DAY - SIDE);
      sink.line(node + " " + (closes - WINDOW) + " " + closes);
    }
  }
}
