package dev.kinbo.tsp.near;

import dev.kinbo.tsp.places.Points;
import java.util.Arrays;

/**
 * A k-d tree with removal (Bentley, 1990). Node 1 is the root, and node i has the children 2i and
 * 2i + 1, which each take half of its range of {@code members}.
 */
public final class KdTree implements NeighborFinder {
  /** The most cities in a leaf. More make a shallower tree, and a longer scan of each leaf. */
  private static final int BUCKET = 8;

  private static final int ANY_QUADRANT = -1;

  private final Points points;
  private final int dimensions;
  private final int[] members;

  /** Each city's index in {@code members}, or -1 once it is removed. */
  private final int[] indexOf;

  /** Each node's bounding box, at {@code dimensions * node + axis}. */
  private final double[] low;

  private final double[] high;
  private final int[] remaining;

  public KdTree(Points points, int[] cities) {
    this.points = points;
    dimensions = points.dimensions();
    members = cities.clone();
    int nodes = 4 * Integer.highestOneBit(members.length / BUCKET + 1);
    low = new double[dimensions * nodes];
    high = new double[dimensions * nodes];
    remaining = new int[nodes];
    build(1, 0, members.length);
    indexOf = new int[points.size()];
    Arrays.fill(indexOf, -1);
    for (int index = 0; index < members.length; index++) {
      indexOf[members[index]] = index;
    }
  }

  private void build(int node, int from, int to) {
    remaining[node] = to - from;
    int box = dimensions * node;
    int widest = 0;
    for (int axis = 0; axis < dimensions; axis++) {
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (int index = from; index < to; index++) {
        double coordinate = points.coordinate(members[index], axis);
        least = coordinate < least ? coordinate : least;
        most = coordinate > most ? coordinate : most;
      }
      low[box + axis] = least;
      high[box + axis] = most;
      widest = most - least > high[box + widest] - low[box + widest] ? axis : widest;
    }
    if (to - from > BUCKET) {
      int middle = (from + to) >>> 1;
      selectMedian(from, to - 1, middle, widest);
      build(2 * node, from, middle);
      build(2 * node + 1, middle, to);
    }
  }

  /** Hoare's selection: no member before {@code middle} lies beyond one after it on the axis. */
  private void selectMedian(int first, int last, int middle, int axis) {
    while (first < last) {
      double pivot = points.coordinate(members[middle], axis);
      int left = first;
      int right = last;
      while (left <= right) {
        while (points.coordinate(members[left], axis) < pivot) {
          left++;
        }
        while (points.coordinate(members[right], axis) > pivot) {
          right--;
        }
        if (left <= right) {
          int member = members[left];
          members[left++] = members[right];
          members[right--] = member;
        }
      }
      first = right < middle ? left : first;
      last = middle < left ? right : last;
    }
  }

  @Override
  public void remove(int city) {
    int index = indexOf[city];
    if (index < 0) {
      return;
    }
    indexOf[city] = -1;
    for (int node = 1, from = 0, to = members.length; ; ) {
      remaining[node]--;
      if (to - from <= BUCKET) {
        return;
      }
      int middle = (from + to) >>> 1;
      node = index < middle ? 2 * node : 2 * node + 1;
      from = index < middle ? from : middle;
      to = index < middle ? middle : to;
    }
  }

  @Override
  public void findNearest(int city, NearestCities found) {
    found.clear();
    search(1, 0, members.length, city, ANY_QUADRANT, found);
  }

  /**
   * Finds the nearest members in one of the four quadrants around a city.
   *
   * @param nearest the city's nearest of all, which mostly make a search needless
   */
  public void findInQuadrant(int city, int quadrant, NearestCities nearest, NearestCities found) {
    found.clear();
    for (int rank = 0; rank < nearest.size(); rank++) {
      if (isIn(quadrant, city, nearest.city(rank))) {
        found.offer(nearest.city(rank), nearest.key(rank));
      }
    }
    if (!found.isFull()) {
      found.clear();
      search(1, 0, members.length, city, quadrant, found);
    }
  }

  private void search(int node, int from, int to, int city, int quadrant, NearestCities found) {
    if (remaining[node] == 0 || (quadrant != ANY_QUADRANT && !reaches(quadrant, city, node))) {
      return;
    }
    if (to - from <= BUCKET) {
      for (int index = from; index < to; index++) {
        int member = members[index];
        if (member != city
            && indexOf[member] >= 0
            && (quadrant == ANY_QUADRANT || isIn(quadrant, city, member))) {
          found.offer(member, points.separation(city, member));
        }
      }
      return;
    }
    int middle = (from + to) >>> 1;
    double toLeft = separationFromBox(city, 2 * node);
    double toRight = separationFromBox(city, 2 * node + 1);
    boolean leftFirst = toLeft <= toRight;
    if (leftFirst && toLeft < found.limit()) {
      search(2 * node, from, middle, city, quadrant, found);
    }
    if (toRight < found.limit()) {
      search(2 * node + 1, middle, to, city, quadrant, found);
    }
    if (!leftFirst && toLeft < found.limit()) {
      search(2 * node, from, middle, city, quadrant, found);
    }
  }

  private double separationFromBox(int city, int node) {
    double measure = 0;
    for (int axis = 0; axis < dimensions; axis++) {
      double coordinate = points.coordinate(city, axis);
      double below = low[dimensions * node + axis] - coordinate;
      double above = coordinate - high[dimensions * node + axis];
      measure = points.addAxis(measure, below > 0 ? below : above > 0 ? above : 0);
    }
    return measure;
  }

  private boolean isIn(int quadrant, int city, int other) {
    return isIn(quadrant, city, points.coordinate(other, 0), points.coordinate(other, 1));
  }

  /** Whether the corner of a node's box that lies furthest toward a quadrant is in it. */
  private boolean reaches(int quadrant, int city, int node) {
    double x = (quadrant == 0 || quadrant == 3 ? high : low)[dimensions * node];
    double y = (quadrant <= 1 ? high : low)[dimensions * node + 1];
    return isIn(quadrant, city, x, y);
  }

  /** Each quadrant owns one of the four half-axes, and none the city's own place. */
  private boolean isIn(int quadrant, int city, double x, double y) {
    double dx = x - points.coordinate(city, 0);
    double dy = y - points.coordinate(city, 1);
    return switch (quadrant) {
      case 0 -> dx > 0 && dy >= 0;
      case 1 -> dx <= 0 && dy > 0;
      case 2 -> dx < 0 && dy <= 0;
      default -> dx >= 0 && dy < 0;
    };
  }
}
