package dev.kinbo.packing.search;

import dev.kinbo.packing.decoder.BestFit;
import dev.kinbo.packing.start.SortedStart;
import dev.kinbo.packing.state.Grid;
import dev.kinbo.packing.state.Placements;
import dev.kinbo.packing.state.Shapes;
import dev.kinbo.packing.strip.Layout;
import dev.kinbo.packing.strip.PackingInstance;
import dev.kinbo.packing.util.Orders;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The large pieces, which a beam arranges, and the small ones, which best fit then pours into the
 * room that is left. Where the pieces are few, all count as large.
 */
final class PieceSplit {
  /**
   * Up to this many pieces are not split, and no more are split off as large. More leave more to
   * the beam, which packs better and more slowly than best fit.
   */
  private static final int FEW = 256;

  /**
   * Pieces that one beam could hold are split only where their area drops by this factor. Lower
   * splits more instances, with small pieces that fit the holes less easily.
   */
  private static final double CLEAR_DROP = 2;

  private final Shapes large;
  private final @Nullable Shapes small;
  private final @Nullable BestFit filler;

  private PieceSplit(Grid grid, double leastLargeArea) {
    large = Shapes.of(grid, part -> grid.area(part) >= leastLargeArea, false);
    boolean allLarge = large.pieces() == grid.instance().pieces();
    small = allLarge ? null : Shapes.of(grid, part -> grid.area(part) < leastLargeArea, true);
    filler = small == null ? null : new BestFit(small);
  }

  /**
   * The split, unless the pieces are too many for a beam and no few of them hold half of the area.
   */
  static Optional<PieceSplit> of(Shapes all) {
    Grid grid = all.grid();
    boolean beamHoldsAll = all.pieces() <= BeamChild.MAX_ITEMS / 2;
    double leastLargeArea =
        all.pieces() <= FEW ? 0 : areaBeforeSteepestDrop(all, beamHoldsAll ? CLEAR_DROP : 1);
    return leastLargeArea > 0 || beamHoldsAll
        ? Optional.of(new PieceSplit(grid, leastLargeArea))
        : Optional.empty();
  }

  /** Looks only at splits that make half of the area large. Returns 0 if there is none. */
  private static double areaBeforeSteepestDrop(Shapes all, double leastDrop) {
    Grid grid = all.grid();
    PackingInstance instance = grid.instance();
    int[] parts = Orders.descending(instance.parts().size(), grid::area);
    double found = 0;
    double steepest = leastDrop;
    double area = 0;
    for (int i = 0, pieces = 0; i + 1 < parts.length && pieces <= FEW; i++) {
      int quantity = instance.parts().get(parts[i]).quantity();
      pieces += quantity;
      area += quantity * grid.area(parts[i]);
      double drop = grid.area(parts[i]) / grid.area(parts[i + 1]);
      if (pieces <= FEW && 2 * area >= all.area() && drop > steepest) {
        found = grid.area(parts[i]);
        steepest = drop;
      }
    }
    return found;
  }

  /** The large pieces, ungrouped. */
  Shapes large() {
    return large;
  }

  int smallPieces() {
    return small == null ? 0 : small.pieces();
  }

  /** The whole layout, if the small pieces fit around the large ones under the target. */
  Optional<Layout> complete(Placements placed, long target, RandomGenerator random) {
    if (small == null || filler == null) {
      return Optional.of(placed.toLayout());
    }
    filler.start(SortedStart.noisyOrder(small, random));
    for (Hole hole : Hole.around(large, placed, target)) {
      filler.fill(hole.x(), hole.y(), hole.width(), hole.height());
    }
    if (!filler.placements().complete()) {
      return Optional.empty();
    }
    return Optional.of(
        new Layout(
            Stream.of(placed, filler.placements())
                .flatMap(some -> some.toLayout().placements().stream())
                .toList()));
  }
}
