package dev.kinbo.tsp.move;

import dev.kinbo.tsp.TourState;
import java.util.Arrays;

/**
 * A sequential exchange of edges, worked out without touching the tour.
 *
 * <p>Removing the first edge leaves a path from a loose end to the base city. Each step adds an
 * edge from the loose end and removes one of the tour's, which gives a new loose end. The cities
 * are thought of as a row that ends at the base, and a step as reversals in that row; a city's
 * place is found by following it through them. Most chains fail, and so cost no change to the tour
 * at all.
 *
 * <p>A step may also close the front of the row into a cycle, which a later step must open again.
 * That is how Or-moves and the other exchanges that no series of 2-opt moves reaches are made.
 */
final class Chain {
  /** A spot is 4 times a place in the row, plus or minus 1 for one of that city's two sides. */
  private static final int SPOTS = 4;

  private final TourState tour;
  private final int size;

  /** The reversals so far, each as its lowest and highest spot. */
  private int[] reversals = new int[64];

  private int length;

  /** The places before this one form a cycle, and the loose end is here. */
  private int pathStart;

  private int base;
  private int basePosition;

  /** 1 if the row follows the tour's positions, and -1 if it runs against them. */
  private int direction;

  Chain(TourState tour) {
    this.tour = tour;
    this.size = tour.size();
  }

  /** Starts anew, by removing the edge on one side of a city. */
  void open(int city, int side) {
    base = city;
    basePosition = tour.positionOf(city);
    direction = tour.next(city) == tour.link(city, side) ? 1 : -1;
    length = 0;
    pathStart = 0;
  }

  /** The spot of side 0 of a city. */
  int locate(int city) {
    int place = direction * (tour.positionOf(city) - basePosition) - 1;
    place += size & (place >> 31);
    int spot = SPOTS * place + (tour.next(city) == tour.link(city, 0) ? direction : -direction);
    for (int i = 0; i < length; i += 2) {
      int low = reversals[i];
      int high = reversals[i + 1];
      int outside = ((spot - low) | (high - spot)) >> 31;
      spot += (low + high - 2 * spot) & ~outside;
    }
    return spot;
  }

  /** The spot of a city's given side, from that of its side 0. */
  static int spotOf(int located, int side) {
    return side == 0 ? located : 2 * SPOTS * placeOf(located) - located;
  }

  private static int placeOf(int spot) {
    return (spot + 1) >> 2;
  }

  /** Whether the step at a spot would leave one path, which an edge to the base makes a tour. */
  boolean closesAfter(int spot) {
    int place = placeOf(spot);
    return pathStart == 0 ? spot < SPOTS * place : place < pathStart;
  }

  /**
   * Joins the loose end to the city at a spot, and removes that city's edge on the spot's side,
   * which must be one of the tour's own that is still there.
   *
   * @return false, having done nothing, if that would make a second cycle
   */
  boolean step(int spot) {
    int place = placeOf(spot);
    boolean towardBase = spot > SPOTS * place;
    if (place < pathStart) {
      int cut = towardBase ? place + 1 : place;
      reverse(0, cut - 1);
      reverse(cut, pathStart - 1);
      if (towardBase) {
        reverse(0, pathStart - 1);
      }
      pathStart = 0;
    } else if (!towardBase) {
      reverse(pathStart, place - 1);
    } else if (pathStart == 0) {
      pathStart = place + 1;
    } else {
      return false;
    }
    return true;
  }

  private void reverse(int firstPlace, int lastPlace) {
    if (length == reversals.length) {
      reversals = Arrays.copyOf(reversals, 2 * length);
    }
    reversals[length++] = SPOTS * firstPlace - 1;
    reversals[length++] = SPOTS * lastPlace + 1;
  }

  /** The chain so far, for {@link #restore}. */
  long save() {
    return (long) pathStart << 32 | length;
  }

  void restore(long saved) {
    pathStart = (int) (saved >> 32);
    length = (int) saved;
  }

  /** Makes the exchange, closing the path with an edge to the base. There must be no cycle. */
  void apply() {
    int way = direction;
    for (int i = 0; i < length; i += 2) {
      int origin = tour.positionOf(base) + way;
      int first = Math.floorMod(origin + way * placeOf(reversals[i]), size);
      int last = Math.floorMod(origin + way * placeOf(reversals[i + 1]), size);
      boolean mirrored =
          first != last && (way > 0 ? tour.reverse(first, last) : tour.reverse(last, first));
      way = mirrored ? -way : way;
    }
  }
}
