package dev.kinbo.tsp.graph;

import static dev.kinbo.tsp.graph.Graph.NONE;

import dev.kinbo.tsp.near.NearestCities;
import dev.kinbo.tsp.near.NeighborFinder;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Disjoint paths that grow into a tour. They start as the fixed edges, so every tour keeps those.
 */
final class Fragments {
  /**
   * The edges that each end offers in a round. More come closer to true greedy, and sort longer.
   */
  private static final int GREEDY_NEIGHBORS = 5;

  /** A random edge is one of a city's best so many. More give more varied tours, but longer. */
  private static final int RANDOM_CHOICES = 3;

  private final Graph graph;

  /** Two places for each city, of which the first is filled first. */
  private final int[] links;

  /** For a city at the end of a path, the other end. */
  private final int[] otherEnd;

  private int paths;

  /** Starts with the fixed edges alone. One object builds one tour. */
  Fragments(Graph graph) {
    this.graph = graph;
    paths = graph.size();
    links = new int[2 * paths];
    Arrays.fill(links, NONE);
    otherEnd = IntStream.range(0, paths).toArray();
    for (int slot = 0; slot < links.length; slot++) {
      int partner = graph.fixedPartner(slot / 2, slot % 2);
      if (partner > slot / 2) {
        tryJoin(slot / 2, partner);
      }
    }
  }

  int[] tourAlong(int[] order) {
    int tail = NONE;
    for (int city : order) {
      if (tail == NONE) {
        tail = isEnd(city) ? otherEnd[city] : NONE;
      } else if (isEnd(city) && city != tail && city != otherEnd[tail]) {
        tail = extend(tail, city);
      }
    }
    return order();
  }

  int[] randomGreedyTour(RandomGenerator random) {
    Candidates candidates = graph.promising();
    for (int pass = 0; pass < 2; pass++) {
      for (int city = 0; city < graph.size(); city++) {
        int choices = Math.min(RANDOM_CHOICES, candidates.count(city));
        if (choices > 0) {
          tryJoin(city, candidates.neighbor(city, random.nextInt(choices)));
        }
      }
    }
    int ranks = IntStream.range(0, graph.size()).map(candidates::count).max().orElse(0);
    for (int rank = 0; rank < ranks; rank++) {
      for (int city = 0; city < graph.size(); city++) {
        if (rank < candidates.count(city)) {
          tryJoin(city, candidates.neighbor(city, rank));
        }
      }
    }
    return greedyTour();
  }

  /** The tour made by taking the shortest edges that keep the paths disjoint (Bentley, 1992). */
  int[] greedyTour() {
    // Where many cities coincide, all name the same few neighbors, and a round joins next to none.
    for (int before = Integer.MAX_VALUE; paths < 0.9 * before && paths > 1; ) {
      before = paths;
      joinShortestEdges();
    }
    return nearestNeighborTour(0);
  }

  private void joinShortestEdges() {
    int[] ends = ends();
    NeighborFinder finder = graph.finderAmong(ends);
    NearestCities found = new NearestCities(GREEDY_NEIGHBORS);
    int[] neighbors = new int[GREEDY_NEIGHBORS * ends.length];
    // Each is an edge's length, as the bits of a float, above its index in the neighbors.
    long[] edges = new long[neighbors.length];
    int count = 0;
    for (int i = 0; i < ends.length; i++) {
      finder.findNearest(ends[i], found);
      for (int rank = 0; rank < found.size(); rank++) {
        int index = GREEDY_NEIGHBORS * i + rank;
        neighbors[index] = found.city(rank);
        float length = (float) Math.max(0, found.key(rank));
        edges[count++] = (long) Float.floatToRawIntBits(length) << 32 | index;
      }
    }
    Arrays.sort(edges, 0, count);
    for (int i = 0; i < count; i++) {
      int index = (int) edges[i];
      tryJoin(ends[index / GREEDY_NEIGHBORS], neighbors[index]);
    }
  }

  int[] nearestNeighborTour(int start) {
    int[] ends = ends();
    NeighborFinder unvisited = graph.finderAmong(ends);
    NearestCities found = new NearestCities(1);
    int tail = isEnd(start) ? start : ends[start % ends.length];
    unvisited.remove(otherEnd[tail]);
    while (paths > 1) {
      unvisited.remove(tail);
      unvisited.findNearest(tail, found);
      unvisited.remove(found.city(0));
      unvisited.remove(otherEnd[found.city(0)]);
      tail = extend(tail, found.city(0));
    }
    return order();
  }

  /**
   * Joins another path to a tail, at the given end if that is allowed, and returns the new tail.
   */
  private int extend(int tail, int end) {
    int head = graph.isForbidden(tail, end) ? otherEnd[end] : end;
    int newTail = otherEnd[head];
    tryJoin(tail, head);
    return newTail;
  }

  /** Adds an edge, unless it is forbidden or would make a branch or a cycle. */
  private void tryJoin(int a, int b) {
    if (!isEnd(a) || !isEnd(b) || otherEnd[a] == b || graph.isForbidden(a, b)) {
      return;
    }
    links[links[2 * a] == NONE ? 2 * a : 2 * a + 1] = b;
    links[links[2 * b] == NONE ? 2 * b : 2 * b + 1] = a;
    int farFromA = otherEnd[a];
    int farFromB = otherEnd[b];
    otherEnd[farFromA] = farFromB;
    otherEnd[farFromB] = farFromA;
    paths--;
  }

  private boolean isEnd(int city) {
    return links[2 * city + 1] == NONE;
  }

  private int[] ends() {
    return IntStream.range(0, graph.size()).filter(this::isEnd).toArray();
  }

  private int[] order() {
    int[] order = new int[graph.size()];
    int previous = NONE;
    int city = ends()[0];
    for (int step = 0; step < order.length; step++) {
      order[step] = city;
      int next = links[2 * city] == previous ? links[2 * city + 1] : links[2 * city];
      previous = city;
      city = next;
    }
    return order;
  }
}
