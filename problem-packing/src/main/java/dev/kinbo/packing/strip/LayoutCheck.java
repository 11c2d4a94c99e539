package dev.kinbo.packing.strip;

import dev.kinbo.api.problem.Verdict;
import dev.kinbo.packing.cutlist.Part;
import dev.kinbo.packing.strip.Layout.Placement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Judges a layout from the instance alone, in O(n log n). */
final class LayoutCheck {
  private static final int MAX_REPORTED = 20;

  private final PackingInstance instance;
  private final List<String> violations = new ArrayList<>();

  private LayoutCheck(PackingInstance instance) {
    this.instance = instance;
  }

  static Verdict judge(PackingInstance instance, Layout layout) {
    LayoutCheck check = new LayoutCheck(instance);
    check.quantities(layout);
    layout.placements().forEach(check::position);
    check.overlaps(layout);
    return Verdict.of(layout.height(instance), check.violations);
  }

  private void quantities(Layout layout) {
    int[] placed = new int[instance.parts().size()];
    layout.placements().forEach(piece -> placed[piece.part()]++);
    for (int index = 0; index < placed.length; index++) {
      Part part = instance.parts().get(index);
      if (placed[index] != part.quantity()) {
        report(part.describe() + " is placed " + placed[index] + " times, not " + part.quantity());
      }
    }
  }

  private void position(Placement piece) {
    if (piece.rotated() && !instance.mayRotate(piece.part())) {
      report(name(piece) + " is rotated, which is not allowed");
    }
    long margin = instance.margin();
    long right = piece.x() + instance.width(piece.part(), piece.rotated());
    if (piece.x() < margin || piece.y() < margin || right > instance.stripWidth() - margin) {
      report(name(piece) + (margin == 0 ? " leaves the strip" : " is not inside the margins"));
    }
  }

  /** Sweeps upward. Each piece owns the kerf on its right and above it. */
  private void overlaps(Layout layout) {
    List<Placement> upward = new ArrayList<>(layout.placements());
    upward.sort(Comparator.comparingLong(Placement::y));
    // Disjoint in x. A piece that the sweep has passed stays until another comes over it.
    TreeMap<Long, Placement> byLeftEdge = new TreeMap<>();
    for (Placement piece : upward) {
      Map.Entry<Long, Placement> entry;
      while ((entry = byLeftEdge.lowerEntry(right(piece))) != null
          && right(entry.getValue()) > piece.x()) {
        if (top(entry.getValue()) > piece.y()) {
          String fault = instance.kerf() == 0 ? " overlaps " : " is within the kerf of ";
          report(name(piece) + fault + name(entry.getValue()));
        }
        byLeftEdge.remove(entry.getKey());
      }
      byLeftEdge.put(piece.x(), piece);
    }
  }

  private long right(Placement piece) {
    return piece.x() + instance.width(piece.part(), piece.rotated()) + instance.kerf();
  }

  private long top(Placement piece) {
    return piece.y() + instance.height(piece.part(), piece.rotated()) + instance.kerf();
  }

  private String name(Placement piece) {
    return "piece '%s' at (%s, %s)"
        .formatted(
            instance.parts().get(piece.part()).name(),
            instance.toDecimal(piece.x()).toPlainString(),
            instance.toDecimal(piece.y()).toPlainString());
  }

  private void report(String violation) {
    if (violations.size() < MAX_REPORTED) {
      violations.add(violation);
    }
  }
}
