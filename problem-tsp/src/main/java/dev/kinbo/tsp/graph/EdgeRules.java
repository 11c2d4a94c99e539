package dev.kinbo.tsp.graph;

import static dev.kinbo.tsp.graph.Graph.NONE;

import dev.kinbo.tsp.tour.Edge;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The special edges of a {@link Graph}: the fixed ones, the length {@code huge} that marks fixed
 * and forbidden ones, and the hub, whose edges have length 0.
 */
final class EdgeRules {
  /** Two places for each city up to the last that has a fixed edge. */
  final int[] partners;

  final long offset;
  final long huge;
  final long breach;
  final int hub;

  /**
   * Takes fixed edges that form paths, or one whole tour.
   *
   * @param fixedLength the true length of those edges together
   * @param huge more than twice the length of any tour
   * @param breach the least that breaking a rule adds to a tour: a missing road, or else huge
   */
  EdgeRules(List<Edge> fixed, long fixedLength, long huge, long breach, int hub) {
    int last = fixed.stream().mapToInt(edge -> Math.max(edge.from(), edge.to())).max().orElse(NONE);
    partners = new int[2 * (last + 1)];
    Arrays.fill(partners, NONE);
    for (Edge edge : fixed) {
      partners[2 * edge.from() + (partners[2 * edge.from()] == NONE ? 0 : 1)] = edge.to();
      partners[2 * edge.to() + (partners[2 * edge.to()] == NONE ? 0 : 1)] = edge.from();
    }
    this.offset = fixedLength + fixed.size() * huge;
    this.huge = huge;
    this.breach = breach;
    this.hub = hub;
  }

  EdgeRules forStretch(int[] numberOf) {
    List<Edge> fixed = new ArrayList<>(List.of(new Edge(0, 1)));
    for (int slot = 0; slot < partners.length; slot++) {
      int from = numberOf[slot / 2];
      int to = partners[slot] == NONE ? NONE : numberOf[partners[slot]];
      if (from != NONE && from < to) {
        fixed.add(new Edge(from, to));
      }
    }
    // Only differences in length matter within a stretch.
    return new EdgeRules(fixed, 0, huge, huge, hub == NONE ? NONE : numberOf[hub]);
  }

  boolean fixes(int a, int b) {
    return partners[2 * a] == b || partners[2 * a + 1] == b;
  }
}
