package dev.kinbo.sheets.layout;

import dev.kinbo.sheets.instance.SheetsInstance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds the largest empty rectangle that guillotine cuts can free from a sheet, from positions. */
final class Offcut {
  /** Only so many of the largest empty rectangles are followed, so that a full sheet is quick. */
  private static final int MOST_CANDIDATES = 64;

  private Offcut() {}

  static Optional<Box> of(SheetsInstance instance, Layout.Sheet sheet) {
    long kerf = instance.kerf();
    List<Box> pieces = sheet.boxes(instance);
    Box best = new Box(0, 0, 0, 0);
    for (Box empty : emptyRectangles(sheet.room(instance), pieces, kerf)) {
      if (empty.area(kerf) > best.area(kerf)) {
        Box freed = free(empty, pieces, kerf);
        best = freed.area(kerf) > best.area(kerf) ? freed : best;
      }
    }
    return best.area(kerf) > 0 ? Optional.of(best) : Optional.empty();
  }

  /** Those that cannot grow, the largest first. */
  private static List<Box> emptyRectangles(Box room, List<Box> pieces, long kerf) {
    List<Box> empty = List.of(room);
    for (Box piece : pieces) {
      List<Box> kept = new ArrayList<>();
      List<Box> parts = new ArrayList<>();
      for (Box box : empty) {
        if (box.overlaps(piece)) {
          for (boolean vertical : new boolean[] {true, false}) {
            parts.add(box.between(vertical, Long.MIN_VALUE, piece.start(vertical)));
            parts.add(box.between(vertical, piece.end(vertical), Long.MAX_VALUE));
          }
        } else {
          kept.add(box);
        }
      }
      Comparator<Box> largestFirst = Comparator.comparingDouble(box -> -box.area(kerf));
      parts.sort(largestFirst);
      for (Box part : parts) {
        if (part.area(kerf) > 0 && kept.stream().noneMatch(box -> box.contains(part))) {
          kept.add(part);
        }
      }
      kept.sort(largestFirst);
      empty = kept.subList(0, Math.min(kept.size(), MOST_CANDIDATES));
    }
    return empty;
  }

  /** Cuts the pieces away from an empty rectangle, each time by the cut that costs it least. */
  private static Box free(Box empty, List<Box> pieces, long kerf) {
    Side side = new Side(empty, List.of(new Band(0, 0, pieces)));
    while (!side.bands().isEmpty()) {
      Box box = side.empty();
      List<Box> left = side.bands().stream().flatMap(band -> band.boxes().stream()).toList();
      List<Side> choices = new ArrayList<>();
      for (boolean vertical : new boolean[] {true, false}) {
        List<Band> bands = Band.split(left, vertical);
        for (int i = 0; i < bands.size(); i++) {
          Box before = box.between(vertical, Long.MIN_VALUE, bands.get(i).start());
          Box after = box.between(vertical, bands.get(i).end(), Long.MAX_VALUE);
          choices.add(new Side(before, bands.subList(0, i)));
          choices.add(new Side(after, bands.subList(i + 1, bands.size())));
        }
      }
      side =
          choices.stream()
              .min(
                  Comparator.<Side>comparingDouble(choice -> -choice.empty().area(kerf))
                      .thenComparingInt(choice -> choice.bands().size()))
              .orElseThrow();
    }
    return side.empty();
  }

  /** What lies on one side of a cut. */
  private record Side(Box empty, List<Band> bands) {}
}
