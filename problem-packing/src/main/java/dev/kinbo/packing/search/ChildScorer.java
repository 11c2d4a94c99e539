package dev.kinbo.packing.search;

/**
 * Scores the children of beam nodes without building them. A child is the better for a simple
 * skyline, for little waste, made or foreseen, and for having placed the pieces with high rewards.
 */
final class ChildScorer {
  /**
   * Subset sums foresee waste from this many pieces left. With more they cost more, and nearly
   * every length is some sum.
   */
  private static final int MAX_SUMMED = 15;

  private final BeamItems items;
  private final BeamStyle style;
  private final double[] rewards;
  private final long ceiling;
  private final long tolerance;
  private final double slack;
  private final double wastePenalty;
  private final BeamSkyline outline;
  private final SubsetSums across;
  private final SubsetSums along;
  private final BestChildren bestChildren;

  // The node in hand: its unplaced items, and what is known of them.
  private final int[] unplaced;
  private int unplacedCount;
  private long tallest;

  // Its outline: the waste under it, and that foreseen beside the chosen valley in each direction.
  private double waste;
  private double lostAcross;
  private double lostAlong;

  ChildScorer(BeamBox box, BestChildren bestChildren) {
    this.bestChildren = bestChildren;
    items = box.items;
    style = box.style;
    rewards = box.rewards;
    ceiling = box.height;
    tolerance = box.tolerance;
    slack = box.slack;
    wastePenalty = style.waste() / box.meanArea;
    outline = new BeamSkyline(items.count());
    across = new SubsetSums(box.width);
    along = new SubsetSums(box.height);
    unplaced = new int[items.count()];
  }

  /** Offers a node's children to the best so far, having closed the valleys that take no piece. */
  void branch(BeamLevel level, int node, int piecesLeft) {
    level.unpack(node, outline);
    unplacedCount = level.unplaced(node, unplaced);
    measurePieces(piecesLeft);
    for (int closures = 0; closures < BeamChild.MAX_CLOSURES; closures++) {
      int valley = outline.valley(style.valley());
      if (valley < 0) {
        return;
      }
      if (takesAPiece(valley)) {
        if (measureWaste(valley, level.area(node))) {
          offerPieces(
              valley, style.segment() * outline.count() - level.reward(node), node, closures);
        }
        return;
      }
      outline.close(valley);
    }
  }

  private void measurePieces(int piecesLeft) {
    long flattest = Long.MAX_VALUE;
    long tallestSeen = 0;
    for (int i = 0; i < unplacedCount; i++) {
      long height = items.leastHeight[unplaced[i]];
      flattest = Math.min(flattest, height);
      tallestSeen = Math.max(tallestSeen, height);
    }
    tallest = tallestSeen;
    across.assumeAllFrom(items.width[unplaced[0]]);
    along.assumeAllFrom(flattest);
    if (piecesLeft <= MAX_SUMMED) {
      across.startSums();
      along.startSums();
      for (int i = 0; i < unplacedCount; i++) {
        across.add(items.width[unplaced[i]]);
        along.add(items.height[unplaced[i]]);
      }
    }
  }

  /**
   * Measures the waste, and says whether it is within the slack and the tallest piece can still
   * fit.
   */
  private boolean measureWaste(int valley, double placedArea) {
    int last = outline.count() - 1;
    long lowest = ceiling;
    waste = (double) (outline.width(0) + outline.width(last)) * ceiling - placedArea;
    lostAcross = 0;
    lostAlong = 0;
    for (int i = 1; i < last; i++) {
      double width = (double) outline.width(i);
      waste += width * outline.level(i);
      lowest = Math.min(lowest, outline.level(i));
      if (i != valley) {
        lostAlong += width * along.loss(ceiling - outline.level(i));
        lostAcross += (double) across.loss(outline.width(i)) * Math.max(0, outline.depth(i));
      }
    }
    return waste <= slack && lowest + tallest <= ceiling;
  }

  private void offerPieces(int valley, double base, int node, int closures) {
    long gap = outline.width(valley);
    long headroom = ceiling - outline.level(valley);
    long leftWall = outline.level(valley - 1) - outline.level(valley);
    long rightWall = outline.level(valley + 1) - outline.level(valley);
    long highWall = Math.max(leftWall, rightWall);
    long lowWall = Math.min(leftWall, rightWall);
    double floor = base + wastePenalty * (waste + Math.max(lostAcross, lostAlong));
    int previous = -1;
    for (int i = 0; i < unplacedCount && items.width[unplaced[i]] <= gap; i++) {
      int item = unplaced[i];
      long height = items.height[item];
      boolean spans = gap - items.width[item] <= tolerance;
      boolean flushHigh = Math.abs(height - highWall) <= tolerance;
      boolean flushLow = Math.abs(height - lowWall) <= tolerance;
      boolean atLowWall = style.eitherWall() && flushLow && !flushHigh && !spans;
      int moreSegments = spans ? (flushLow ? -1 : 0) : (atLowWall ? 0 : 1);
      double change = style.segment() * (moreSegments - (flushHigh ? 1 : 0)) - rewards[item];
      if (floor + change >= bestChildren.threshold()
          || height > headroom
          || repeats(previous, item)) {
        continue;
      }
      previous = item;
      double foreseen = foreseenWaste(item, gap, headroom, atLowWall ? highWall : lowWall);
      double score = base + change + wastePenalty * foreseen;
      if (foreseen <= slack && score < bestChildren.threshold()) {
        bestChildren.add(
            score, BeamChild.of(node, closures, item, (rightWall > leftWall) != atLowWall));
      }
    }
  }

  private boolean takesAPiece(int valley) {
    long headroom = ceiling - outline.level(valley);
    for (int i = 0; i < unplacedCount && items.width[unplaced[i]] <= outline.width(valley); i++) {
      if (items.height[unplaced[i]] <= headroom) {
        return true;
      }
    }
    return false;
  }

  private boolean repeats(int previous, int item) {
    return previous >= 0
        && items.kind[previous] == items.kind[item]
        && items.width[previous] == items.width[item];
  }

  /** A lower bound on the final waste, once an item lies in the valley, away from the far wall. */
  private double foreseenWaste(int item, long gap, long headroom, long farWall) {
    long width = items.width[item];
    long height = items.height[item];
    double beside = (double) across.loss(gap - width) * Math.min(height, farWall);
    double above =
        (double) width * along.loss(headroom - height)
            + (double) (gap - width) * along.loss(headroom);
    return waste + Math.max(lostAcross + beside, lostAlong + above);
  }
}
