package dev.kinbo.packing.decoder;

import dev.kinbo.api.state.Penalized;
import dev.kinbo.packing.state.Grid;
import dev.kinbo.packing.state.PackingState;
import dev.kinbo.packing.state.Placements;
import dev.kinbo.packing.state.Shapes;
import dev.kinbo.packing.strip.Layout;
import java.util.Arrays;

/**
 * Murata, Fujiyoshi, Nakatake and Kajitani's sequence pair, which can express an optimal layout of
 * any instance. A piece before another in both sequences is left of it; before it only in the
 * second sequence, it is below. The cost is the height, plus a penalty on the width beyond the
 * strip's.
 *
 * <p>One permutation holds both sequences, interleaved. The elements below {@link Shapes#count} are
 * the first, in which the earlier of a piece's two shapes is used. The rest, one for each piece,
 * are the second.
 */
public final class SequencePairState extends PackingState implements Penalized {
  private final int[] firstSequence;
  private final int[] rankInSecond;
  private final long[] xs;

  /** A Fenwick tree of maxima, over the ranks in the second sequence. */
  private final long[] farthestEdge;

  private final long maxWeight;
  private long weight;
  private long excessWidth;

  public SequencePairState(Shapes shapes) {
    super(new Placements(shapes), shapes.count() + shapes.pieces());
    firstSequence = new int[shapes.pieces()];
    rankInSecond = new int[shapes.pieces()];
    xs = new long[shapes.pieces()];
    farthestEdge = new long[shapes.pieces() + 1];
    Grid grid = shapes.grid();
    long inOneRow = 0;
    for (int shape = 0; shape < shapes.count(); shape++) {
      inOneRow += grid.toUnitsAcross(shapes.width(shape));
    }
    maxWeight = Math.min(1L << 40, (1L << 62) / inOneRow);
    // Widening the strip by one saves about height / width, so the penalty must be above that.
    long saving = grid.objective(grid.bound()) / grid.toUnitsAcross(grid.width());
    weight = Math.min(maxWeight, 2 * saving + 2);
    arrange(shapes.byPerimeter());
  }

  /** Moves to the pair of the best-fit layout, since few pairs respect the strip's width. */
  @Override
  public void arrange(int[] shapeOrder) {
    BestFit decoder = new BestFit(shapes());
    decoder.start(shapeOrder);
    decoder.fill(0, 0, shapes().grid().width(), shapes().grid().stackedHeight());
    setOrder(encode(decoder.placements().toLayout()));
  }

  @Override
  protected int[] encode(Layout layout) {
    return SequencePairEncoder.encode(shapes(), layout);
  }

  /**
   * Finds the two longest-path problems' answers in O(n log n), as Tang and Wong's FAST-SP does.
   */
  @Override
  protected long decode(int[] order, long limit) {
    Shapes shapes = shapes();
    separate(order);
    Arrays.fill(farthestEdge, 0);
    long width = 0;
    for (int i = 0; i < firstSequence.length; i++) {
      xs[i] = advance(firstSequence[i], shapes.width(firstSequence[i]));
      width = Math.max(width, xs[i] + shapes.width(firstSequence[i]));
    }
    Grid grid = shapes.grid();
    excessWidth = grid.toUnitsAcross(Math.max(0, width - grid.width()));
    long penalty = weight * excessWidth;
    Arrays.fill(farthestEdge, 0);
    placements().truncate(0);
    for (int i = firstSequence.length - 1; i >= 0; i--) {
      int shape = firstSequence[i];
      placements().add(shape, xs[i], advance(shape, shapes.height(shape)));
      if (grid.objective(placements().height()) + penalty >= limit) {
        return ABANDONED;
      }
    }
    return grid.objective(placements().height()) + penalty;
  }

  private void separate(int[] order) {
    int inFirst = 0;
    int inSecond = 0;
    for (int element : order) {
      if (element >= shapes().count()) {
        rankInSecond[element - shapes().count()] = inSecond++;
      } else if (precedesTwin(element)) {
        firstSequence[inFirst++] = element;
      }
    }
  }

  /** Returns where a shape starts: past all those seen that precede it in the second sequence. */
  private long advance(int shape, long length) {
    int rank = rankInSecond[shapes().lot(shape)];
    long start = 0;
    for (int node = rank; node > 0; node &= node - 1) {
      start = Math.max(start, farthestEdge[node]);
    }
    for (int node = rank + 1; node < farthestEdge.length; node += node & -node) {
      farthestEdge[node] = Math.max(farthestEdge[node], start + length);
    }
    return start;
  }

  @Override
  protected long decodedViolation() {
    return excessWidth;
  }

  @Override
  public int constraints() {
    return 1;
  }

  @Override
  public long violation(int constraint) {
    return violation();
  }

  @Override
  public long weight(int constraint) {
    return weight;
  }

  @Override
  public void setWeight(int constraint, long newWeight) {
    weight = newWeight;
    forget();
  }

  @Override
  public long maxWeight() {
    return maxWeight;
  }
}
