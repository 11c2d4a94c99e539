package dev.kinbo.packing.search;

import dev.kinbo.packing.state.Placements;
import dev.kinbo.packing.state.Shapes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** An empty rectangle of the strip, in cells. */
record Hole(long x, long y, long width, long height) {
  /**
   * Divides the room around some pieces, under a ceiling, into disjoint holes. They are cut out
   * greedily, the largest first, and listed smallest first, since few pieces suit the small ones.
   */
  static List<Hole> around(Shapes shapes, Placements placed, long ceiling) {
    List<Hole> maximal = List.of(new Hole(0, 0, shapes.grid().width(), ceiling));
    for (int i = 0; i < placed.count(); i++) {
      int shape = placed.shape(i);
      maximal =
          without(
              maximal,
              new Hole(placed.x(i), placed.y(i), shapes.width(shape), shapes.height(shape)));
    }
    List<Hole> holes = new ArrayList<>();
    while (!maximal.isEmpty()) {
      Hole largest = maximal.stream().max(Comparator.comparingDouble(Hole::area)).orElseThrow();
      holes.add(0, largest);
      maximal = without(maximal, largest);
    }
    return holes;
  }

  /** The maximal empty rectangles that remain when one more is taken. */
  private static List<Hole> without(List<Hole> maximal, Hole taken) {
    List<Hole> kept = new ArrayList<>();
    List<Hole> fragments = new ArrayList<>();
    for (Hole hole : maximal) {
      if (hole.overlaps(taken)) {
        fragments.add(new Hole(hole.x, hole.y, taken.x - hole.x, hole.height));
        fragments.add(new Hole(hole.x, hole.y, hole.width, taken.y - hole.y));
        fragments.add(new Hole(taken.right(), hole.y, hole.right() - taken.right(), hole.height));
        fragments.add(new Hole(hole.x, taken.top(), hole.width, hole.top() - taken.top()));
      } else {
        kept.add(hole);
      }
    }
    fragments.sort(Comparator.comparingDouble(Hole::area).reversed());
    for (Hole fragment : fragments) {
      if (fragment.area() > 0 && kept.stream().noneMatch(hole -> hole.contains(fragment))) {
        kept.add(fragment);
      }
    }
    return kept;
  }

  private long right() {
    return x + width;
  }

  private long top() {
    return y + height;
  }

  private double area() {
    return (double) width * height;
  }

  private boolean overlaps(Hole other) {
    return x < other.right() && other.x < right() && y < other.top() && other.y < top();
  }

  private boolean contains(Hole other) {
    return x <= other.x && y <= other.y && right() >= other.right() && top() >= other.top();
  }
}
