package dev.kinbo.packing.search;

import java.util.random.RandomGenerator;

/**
 * How one beam search judges its partial layouts. No style suits every instance, so each search
 * draws its own. Weights are in mean pieces.
 *
 * @param sideways whether to pack from a side of the strip, not from its floor
 * @param valley which valley to fill next
 * @param eitherWall whether a piece may go against the lower wall, if it is flush with it
 * @param area the reward for a piece's area
 * @param perimeter the reward for a piece's perimeter
 * @param segment the penalty for each segment of the skyline
 * @param waste the penalty for area that can no longer be used
 * @param tolerance how far two sizes may differ and still count as flush, as a share of the gap
 *     that could be left around every piece
 */
record BeamStyle(
    boolean sideways,
    Valley valley,
    boolean eitherWall,
    double area,
    double perimeter,
    double segment,
    double waste,
    double tolerance) {
  /** The valley with the least key is filled first. */
  enum Valley {
    LOWEST,
    NARROWEST,
    LOW_AND_NARROW,
    TIGHTEST;

    long key(long width, long level, long headroom) {
      return switch (this) {
        case LOWEST -> level;
        case NARROWEST -> width;
        case LOW_AND_NARROW -> level + width;
        case TIGHTEST -> Math.min(width, headroom);
      };
    }
  }

  /** Packing sideways helps only a box that is at most this many times as high as it is wide. */
  private static final double MAX_SIDEWAYS_ASPECT = 3;

  /** The typical penalty for a segment. Higher prefers flush fits to placing large pieces early. */
  private static final double SEGMENT_PENALTY = 9;

  /**
   * The typical penalty for wasting the area of a mean piece. Higher saves room early, and leaves
   * the awkward pieces for last.
   */
  private static final double WASTE_PENALTY = 13;

  /** The greatest tolerance drawn. Higher counts more fits as flush, and wastes the gaps. */
  private static final double MAX_TOLERANCE = 2;

  /**
   * The segment penalty is divided by 1 + spare / this, since flush fits matter less in a roomy
   * box. Higher keeps the penalty up in roomier ones.
   */
  private static final double SPARE_THAT_HALVES = 0.01;

  /**
   * Each weight is up to this factor from its typical value. Wider suits more instances, and draws
   * more poor styles.
   */
  private static final double SPREAD = 2;

  /** A style for a box of this height over width, with this share of its area to spare. */
  static BeamStyle draw(RandomGenerator random, double aspect, double spare) {
    Valley[] valleys = Valley.values();
    return new BeamStyle(
        aspect <= MAX_SIDEWAYS_ASPECT && random.nextBoolean(),
        valleys[random.nextInt(valleys.length)],
        random.nextBoolean(),
        around(1, random),
        around(1, random),
        around(SEGMENT_PENALTY / (1 + spare / SPARE_THAT_HALVES), random),
        around(WASTE_PENALTY, random),
        random.nextDouble(MAX_TOLERANCE));
  }

  private static double around(double typical, RandomGenerator random) {
    return typical * Math.pow(SPREAD, random.nextDouble(-1, 1));
  }
}
