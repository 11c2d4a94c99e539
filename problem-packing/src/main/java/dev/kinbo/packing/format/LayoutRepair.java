package dev.kinbo.packing.format;

import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Differences;
import dev.kinbo.packing.cutlist.Part;
import dev.kinbo.packing.cutlist.PartKey;
import dev.kinbo.packing.strip.Layout;
import dev.kinbo.packing.strip.Layout.Placement;
import dev.kinbo.packing.strip.PackingInstance;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes a feasible layout from one for an earlier cut list or strip. Pieces that can stay where
 * they were do, and the others go in rows on top.
 */
final class LayoutRepair {
  private final PackingInstance instance;
  private final List<PlacedPiece> saved;

  /** By part, how many of its pieces the saved layout has not supplied. */
  private final int[] lacking;

  /** By saved piece, its part or -1. */
  private final int[] partOf;

  private LayoutRepair(PackingInstance instance, List<PlacedPiece> saved) {
    this.instance = instance;
    this.saved = saved;
    lacking = instance.parts().stream().mapToInt(Part::quantity).toArray();
    partOf = saved.stream().mapToInt(piece -> -1).toArray();
  }

  static Layout of(PackingInstance instance, List<PlacedPiece> saved, Differences differences) {
    return new LayoutRepair(instance, saved).repair(differences);
  }

  private Layout repair(Differences differences) {
    int matched = match(key -> key).size();
    List<String> renamed = match(key -> key.named("")); // Numbers shift when a row is added.
    if (matched + renamed.size() == 0) {
      throw new InputException(
          "the starting layout has no piece of this instance. Give a layout of the same job.");
    }
    @Nullable Placement[] staying = staying();
    List<Placement> layout = new ArrayList<>();
    List<Integer> loose = new ArrayList<>();
    List<String> gone = new ArrayList<>();
    for (int piece = 0; piece < saved.size(); piece++) {
      Placement place = staying[piece];
      if (place != null) {
        layout.add(place);
      } else if (partOf[piece] >= 0) {
        loose.add(partOf[piece]);
      } else {
        gone.add(saved.get(piece).id());
      }
    }
    List<Integer> added =
        IntStream.range(0, lacking.length)
            .flatMap(part -> IntStream.range(0, lacking[part]).map(copy -> part))
            .boxed()
            .toList();
    differences.add("Pieces that are gone, or have another size, were dropped", counted(gone));
    differences.add("Pieces took the places of others of their size", counted(renamed));
    differences.add("Pieces that no longer fit where they lay were moved", counted(namesOf(loose)));
    differences.add("Pieces that are new were added", counted(namesOf(added)));
    loose.addAll(added);
    stackOnTop(loose, layout);
    return new Layout(layout);
  }

  /** Gives parts to the saved pieces that have none, and returns the names of those parts. */
  private List<String> match(UnaryOperator<PartKey> likeness) {
    Map<PartKey, List<Integer>> partsByKey = new HashMap<>();
    for (int index = lacking.length - 1; index >= 0; index--) {
      if (lacking[index] > 0) {
        PartKey key = likeness.apply(PartKey.of(instance.parts().get(index)));
        partsByKey.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(index);
      }
    }
    // Parts are used from the end, and turned pieces choose first.
    partsByKey.values().forEach(parts -> parts.sort(Comparator.comparing(instance::mayRotate)));
    List<Integer> taken = new ArrayList<>();
    for (int index : order(Comparator.comparing(piece -> !piece.rotated()))) {
      List<Integer> parts = partsByKey.get(likeness.apply(saved.get(index).key()));
      if (partOf[index] < 0 && parts != null && !parts.isEmpty()) {
        partOf[index] = parts.get(parts.size() - 1);
        taken.add(partOf[index]);
        if (--lacking[partOf[index]] == 0) {
          parts.remove(parts.size() - 1);
        }
      }
    }
    return namesOf(taken);
  }

  private List<Integer> order(Comparator<PlacedPiece> order) {
    return IntStream.range(0, saved.size())
        .boxed()
        .sorted(Comparator.comparing(saved::get, order))
        .toList();
  }

  /** By saved piece, its place if it can keep it. Of two that clash, the lower stays. */
  private @Nullable Placement[] staying() {
    @Nullable Placement[] staying = new Placement[saved.size()];
    // The height up to which the strip is taken, from each x to the next, kerf included.
    TreeMap<Long, Long> skyline = new TreeMap<>(Map.of(0L, 0L));
    for (int index : order(Comparator.comparing(PlacedPiece::y))) {
      Placement place = partOf[index] < 0 ? null : placeInStrip(saved.get(index), partOf[index]);
      if (place == null) {
        continue;
      }
      long right = place.x() + instance.width(place.part(), place.rotated()) + instance.kerf();
      Map<Long, Long> beneath = skyline.subMap(skyline.floorKey(place.x()), right);
      if (beneath.values().stream().allMatch(top -> top <= place.y())) {
        skyline.put(right, skyline.floorEntry(right).getValue());
        skyline.subMap(place.x(), right).clear();
        skyline.put(place.x(), topOf(place));
        staying[index] = place;
      }
    }
    return staying;
  }

  /**
   * The piece in the instance's units, if it lies within the margins and may lie that way round.
   */
  private @Nullable Placement placeInStrip(PlacedPiece piece, int part) {
    long x = toUnits(piece.x());
    long y = toUnits(piece.y());
    long lastX = instance.stripWidth() - instance.margin() - instance.width(part, piece.rotated());
    boolean inside = Math.min(x, y) >= instance.margin() && x <= lastX;
    return inside && (!piece.rotated() || instance.mayRotate(part))
        ? new Placement(part, x, y, piece.rotated())
        : null;
  }

  /** Negative for a position that the instance's units cannot hold. */
  private long toUnits(BigDecimal position) {
    try {
      long units = instance.scale().toUnits(position);
      return units <= PackingInstance.MAX_LENGTH ? units : -1;
    } catch (ArithmeticException tooFineOrFar) {
      return -1;
    }
  }

  private long topOf(Placement place) {
    return place.y() + instance.height(place.part(), place.rotated()) + instance.kerf();
  }

  private void stackOnTop(List<Integer> parts, List<Placement> layout) {
    long top = layout.stream().mapToLong(this::topOf).max().orElse(instance.margin());
    long x = instance.margin();
    long y = top;
    for (int part : parts) {
      boolean rotated = !instance.fits(part, false);
      if (x + instance.width(part, rotated) > instance.stripWidth() - instance.margin()) {
        x = instance.margin();
        y = top;
      }
      Placement place = new Placement(part, x, y, rotated);
      layout.add(place);
      x += instance.width(part, rotated) + instance.kerf();
      top = Math.max(top, topOf(place));
    }
  }

  private List<String> namesOf(List<Integer> parts) {
    return parts.stream().map(part -> instance.parts().get(part).name()).toList();
  }

  /** Each name once, as "door" or "shelf ×4". */
  private static List<String> counted(List<String> names) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    names.forEach(name -> counts.merge(name, 1, Integer::sum));
    return counts.entrySet().stream()
        .map(each -> each.getKey() + (each.getValue() > 1 ? " ×" + each.getValue() : ""))
        .toList();
  }
}
