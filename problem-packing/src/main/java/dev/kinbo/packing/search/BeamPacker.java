package dev.kinbo.packing.search;

import dev.kinbo.api.search.Search;
import dev.kinbo.packing.state.PackingState;
import dev.kinbo.packing.state.Placements;
import dev.kinbo.packing.state.Shapes;
import dev.kinbo.packing.strip.Layout;
import java.util.Optional;

/**
 * Ever wider beam searches, each in a style of its own. The pieces that one leaves out are worth
 * more to the next, as in Joslin and Clements's squeaky wheel optimization.
 */
final class BeamPacker implements Packer {
  /**
   * The nodes at each depth of the first beam. A wider beam succeeds more often, and takes longer
   * in proportion.
   */
  private static final double FIRST_WIDTH = 3;

  /**
   * Each beam is this many times as wide as the last. Higher reaches wide beams sooner, and tries
   * fewer styles on the way.
   */
  private static final double GROWTH = 1.025;

  /** Bounds memory, and the length of one try. A beam that outgrows it starts narrow again. */
  private static final int MAX_NODES = 2_000_000;

  /**
   * After a failure, the pieces missing from so many of the best nodes gain a bonus. More give a
   * steadier count, from worse nodes.
   */
  private static final int BLAMED_NODES = 16;

  /**
   * A piece's blame is the times it was left out, times its diagonal to this power. Higher puts
   * more of it on the longest pieces.
   */
  private static final double BLAME_POWER = 4;

  /**
   * The bonus gained by the most blamed kind, in mean pieces. Higher places it sooner, at the cost
   * of a good fit.
   */
  private static final double MAX_RAISE = 1.5;

  /**
   * The share of a bonus that outlasts a failure. Higher remembers longer, and adapts more slowly.
   */
  private static final double BONUS_KEPT = 0.95;

  private final Search<?> search;
  private final PieceSplit split;
  private final Shapes shapes;
  private final BeamItems upright;
  private final BeamItems sideways;
  private final double[] bonusOfKind;
  private double width = FIRST_WIDTH;
  private long work;

  BeamPacker(Search<?> search, PieceSplit split) {
    this.search = search;
    this.split = split;
    shapes = split.large();
    upright = new BeamItems(shapes, false);
    sideways = new BeamItems(shapes, true);
    bonusOfKind = new double[shapes.lots()];
  }

  @Override
  public boolean pack(long target) {
    double stripWidth = (double) shapes.grid().width();
    double spare = Math.max(0, 1 - shapes.area() / (stripWidth * target));
    BeamStyle style = BeamStyle.draw(search.random(), target / stripWidth, spare);
    BeamItems items = style.sideways() ? sideways : upright;
    BeamBox box = new BeamBox(shapes, items, style, target, bonusOfKind);
    BeamSearch beam = new BeamSearch(box, shapes.pieces(), nextWidth());
    if (!beam.run(this::nextNode)) {
      raiseBonuses(items, beam.timesLeftOut(BLAMED_NODES));
      return false;
    }
    Placements large = new Placements(shapes);
    beam.copyTo(large);
    spend(split.smallPieces());
    Optional<Layout> layout = split.complete(large, target, search.random());
    layout.ifPresent(search.state(PackingState.class)::load);
    return layout.isPresent();
  }

  @Override
  public long work() {
    return work;
  }

  private int nextWidth() {
    width *= GROWTH;
    if (width > Math.min(BeamChild.MAX_PARENTS, MAX_NODES / shapes.pieces())) {
      width = FIRST_WIDTH;
    }
    return (int) width;
  }

  private boolean nextNode() {
    spend(10 + shapes.count() / 16);
    return search.next();
  }

  private void spend(long steps) {
    work += steps;
    search.addWork(EVALUATIONS_PER_STEP * steps);
  }

  /** Long pieces take most of the blame: short ones are left for last in any case. */
  private void raiseBonuses(BeamItems items, int[] timesLeftOut) {
    double[] blame = new double[bonusOfKind.length];
    double most = Double.MIN_VALUE;
    for (int item = 0; item < items.count(); item++) {
      double diagonal = Math.hypot((double) items.width[item], (double) items.height[item]);
      double share = timesLeftOut[item] * Math.pow(diagonal, BLAME_POWER);
      blame[items.kind[item]] = Math.max(blame[items.kind[item]], share);
      most = Math.max(most, share);
    }
    for (int kind = 0; kind < blame.length; kind++) {
      bonusOfKind[kind] = BONUS_KEPT * bonusOfKind[kind] + MAX_RAISE * blame[kind] / most;
    }
  }
}
