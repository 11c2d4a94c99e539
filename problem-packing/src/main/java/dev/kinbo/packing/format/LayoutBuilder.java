package dev.kinbo.packing.format;

import dev.kinbo.api.InputException;
import dev.kinbo.packing.cutlist.CutList;
import dev.kinbo.packing.cutlist.PartKey;
import dev.kinbo.packing.cutlist.Scale;
import dev.kinbo.packing.strip.Layout;
import dev.kinbo.packing.strip.Layout.Placement;
import dev.kinbo.packing.strip.PackingInstance;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Matches the pieces of a saved layout with the instance's parts, whose names may repeat. */
final class LayoutBuilder {
  private final PackingInstance instance;
  private final Scale scale;
  private final List<PlacedPiece> pieces = new ArrayList<>();
  private final Map<PartKey, List<Integer>> partsByKey = new HashMap<>();

  LayoutBuilder(PackingInstance instance) {
    this.instance = instance;
    scale = instance.scale();
    for (int index = 0; index < instance.parts().size(); index++) {
      PartKey key = PartKey.of(instance.parts().get(index));
      partsByKey.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(index);
    }
    // Parts are used from the end, and turned pieces choose first.
    partsByKey.values().forEach(parts -> parts.sort(Comparator.comparing(instance::mayRotate)));
  }

  /** Adds a piece. {@code error} gives a message the place in the file. */
  void add(PlacedPiece saved, Function<String, InputException> error) {
    PlacedPiece piece = partsByKey.containsKey(saved.key()) ? saved : byPosition(saved);
    if (!partsByKey.containsKey(piece.key())) {
      throw error.apply(
          "the instance has no piece '%s' that is %s x %s when %s."
              .formatted(
                  piece.id(),
                  piece.width(),
                  piece.height(),
                  piece.rotated() ? "rotated" : "not rotated"));
    }
    for (BigDecimal coordinate : List.of(piece.x(), piece.y())) {
      BigDecimal limit = BigDecimal.valueOf(PackingInstance.MAX_LENGTH, scale.decimals());
      if (coordinate.abs().compareTo(limit) > 0) {
        throw error.apply("the position " + coordinate + " is too far out.");
      }
      if (coordinate.stripTrailingZeros().scale() > scale.decimals()) {
        throw error.apply(
            "the position %s has more decimals than the instance's sizes, which have %d."
                .formatted(coordinate, scale.decimals()));
      }
    }
    if (pieces.size() == CutList.MAX_PIECES) {
      throw error.apply("there are more than " + CutList.MAX_PIECES + " placements.");
    }
    pieces.add(piece);
  }

  /** Release 1.0 numbered the parts of a table whose heading for names it did not know. */
  private PlacedPiece byPosition(PlacedPiece piece) {
    int index = piece.id().matches("[1-9]\\d{0,8}") ? Integer.parseInt(piece.id()) - 1 : -1;
    if (index < 0 || index >= instance.parts().size()) {
      return piece;
    }
    String name = instance.parts().get(index).name();
    PlacedPiece named =
        new PlacedPiece(name, piece.x(), piece.y(), piece.width(), piece.height(), piece.rotated());
    return partsByKey.containsKey(named.key()) ? named : piece;
  }

  Layout build() {
    Placement[] placements = new Placement[pieces.size()];
    int[] placed = new int[instance.parts().size()];
    for (boolean rotated : new boolean[] {true, false}) {
      for (int i = 0; i < placements.length; i++) {
        PlacedPiece piece = pieces.get(i);
        if (piece.rotated() == rotated) {
          int part = takePart(partsByKey.getOrDefault(piece.key(), List.of()), placed);
          placements[i] =
              new Placement(part, scale.toUnits(piece.x()), scale.toUnits(piece.y()), rotated);
        }
      }
    }
    return new Layout(List.of(placements));
  }

  /** The last part to remain takes any surplus, which the check then reports. */
  private int takePart(List<Integer> parts, int[] placed) {
    int part = parts.get(parts.size() - 1);
    if (++placed[part] == instance.parts().get(part).quantity() && parts.size() > 1) {
      parts.remove(parts.size() - 1);
    }
    return part;
  }
}
