package dev.kinbo.engine.run;

/**
 * One guest's share of a thread's effort. A turn that gains moves it toward g / (g + h), where g
 * and h are the guest's and the strategy's recent gain per effort. A turn in vain shrinks it.
 */
final class GuestShare {
  /** What all useless guests get together. More notices sooner when one starts to pay. */
  private static final double FLOOR = 0.01;

  /** More lets a guest that pays do more, and leaves less to a strategy that pays only late. */
  private static final double CEILING = 0.5;

  /**
   * The ceiling, as a multiple of the floor, while the strategy does not take up what guests find.
   * A population may yet overtake all of it.
   */
  private static final double UNHEEDED_CEILING = 3;

  /** The greatest rise after one gain. More backs a good guest sooner, and a lucky one too. */
  private static final double RISE = 4;

  /** The fall after a turn in vain. Nearer 1 is more patient with rare gains, and wastes more. */
  private static final double BACK_OFF = 0.75;

  private final double floor;
  private double share;

  GuestShare(int guests) {
    floor = FLOOR / guests;
    share = floor;
  }

  /** The rates are gains per effort. Both are 0 while it is the violation that falls. */
  void won(double ownRate, double strategysRate, boolean heeded) {
    double earned = strategysRate > 0 ? ownRate / (ownRate + strategysRate) : 1;
    double ceiling = heeded ? CEILING : UNHEEDED_CEILING * floor;
    share = Math.max(floor, Math.min(Math.min(earned, ceiling), RISE * share));
  }

  void lost() {
    share = Math.max(floor, BACK_OFF * share);
  }

  /** The effort that the strategy gets before the next turn, after one that took so much. */
  double waitAfter(double effort) {
    return effort * (1 - share) / share;
  }
}
