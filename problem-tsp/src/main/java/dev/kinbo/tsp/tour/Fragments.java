package dev.kinbo.tsp.tour;

import dev.kinbo.tsp.near.Distances;
import dev.kinbo.tsp.near.NearestCities;
import dev.kinbo.tsp.near.NeighborFinder;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/**
 * Disjoint paths that grow into a tour. They start as the fixed edges, so every tour keeps those.
 */
public final class Fragments {
  private static final int NONE = -1;

  /**
   * The edges that each end offers in a round. More come closer to true greedy, and sort longer.
   */
  private static final int GREEDY_NEIGHBORS = 5;

  /** Tells the edges that no tour may use. */
  public interface EdgeTest {
    boolean test(int a, int b);
  }

  private final int size;
  private final EdgeTest forbidden;

  /** Two places for each city, of which the first is filled first. */
  private final int[] links;

  /** For a city at the end of a path, the other end. */
  private final int[] otherEnd;

  private int paths;

  /**
   * Starts with the fixed edges alone. One object builds one tour.
   *
   * @param fixedPartner for a city and side 0 or 1, the city to which a fixed edge leads, or -1
   */
  public Fragments(int size, IntBinaryOperator fixedPartner, EdgeTest forbidden) {
    this.size = size;
    this.forbidden = forbidden;
    paths = size;
    links = new int[2 * paths];
    Arrays.fill(links, NONE);
    otherEnd = IntStream.range(0, paths).toArray();
    for (int slot = 0; slot < links.length; slot++) {
      int partner = fixedPartner.applyAsInt(slot / 2, slot % 2);
      if (partner > slot / 2) {
        tryJoin(slot / 2, partner);
      }
    }
  }

  /** The tour that follows an order as closely as the fixed edges allow. */
  public int[] tourAlong(int[] order) {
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

  /** The tour that always goes on to the nearest city not yet visited. */
  public int[] nearestNeighborTour(Distances distances, int start) {
    joinByNearestNeighbor(distances, start);
    return order();
  }

  /** The tour made by taking the shortest edges that keep the paths disjoint (Bentley, 1992). */
  public int[] greedyTour(Distances distances) {
    // Where many cities coincide, all name the same few neighbors, and a round joins next to none.
    for (int before = Integer.MAX_VALUE; paths < 0.9 * before && paths > 1; ) {
      before = paths;
      joinShortestEdges(distances);
    }
    joinByNearestNeighbor(distances, 0);
    return order();
  }

  private void joinShortestEdges(Distances distances) {
    int[] ends = ends();
    NeighborFinder finder = distances.among(ends);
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

  private void joinByNearestNeighbor(Distances distances, int start) {
    int[] ends = ends();
    NeighborFinder unvisited = distances.among(ends);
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
  }

  /**
   * Joins another path to a tail, at the given end if that is allowed, and returns the new tail.
   */
  private int extend(int tail, int end) {
    int head = forbidden.test(tail, end) ? otherEnd[end] : end;
    int newTail = otherEnd[head];
    tryJoin(tail, head);
    return newTail;
  }

  /** Adds an edge, unless it is forbidden or would make a branch or a cycle. */
  public void tryJoin(int a, int b) {
    if (!isEnd(a) || !isEnd(b) || otherEnd[a] == b || forbidden.test(a, b)) {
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
    return IntStream.range(0, size).filter(this::isEnd).toArray();
  }

  private int[] order() {
    int[] order = new int[size];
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
