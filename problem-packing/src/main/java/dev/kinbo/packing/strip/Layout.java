package dev.kinbo.packing.strip;

import dev.kinbo.api.problem.Verdict;
import java.util.List;

/**
 * Where the pieces lie. It need not be feasible. Immutable.
 *
 * @param placements one for each piece, in the order in which they were placed
 */
public record Layout(List<Placement> placements) {
  /** A piece of the part with this index, by its lower left corner in the instance's units. */
  public record Placement(int part, long x, long y, boolean rotated) {}

  public Layout {
    placements = List.copyOf(placements);
  }

  /** The length of strip used, both margins included. */
  public long height(PackingInstance instance) {
    long top = 0;
    for (Placement piece : placements) {
      top = Math.max(top, piece.y() + instance.height(piece.part(), piece.rotated()));
    }
    return top + instance.margin();
  }

  /** Judges it from the instance alone. */
  public Verdict check(PackingInstance instance) {
    return LayoutCheck.judge(instance, this);
  }
}
