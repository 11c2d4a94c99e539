package dev.kinbo.sheets.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Boxes that no cut in one direction can part, and the range that they cover. */
record Band(long start, long end, List<Box> boxes) {
  /** The bands into which all possible cuts in one direction part some boxes, in order. */
  static List<Band> split(List<Box> boxes, boolean vertical) {
    List<Box> sorted = new ArrayList<>(boxes);
    sorted.sort(Comparator.comparingLong(box -> box.start(vertical)));
    List<Band> bands = new ArrayList<>();
    int first = 0;
    long end = Long.MIN_VALUE;
    for (int i = 0; i < sorted.size(); i++) {
      end = Math.max(end, sorted.get(i).end(vertical));
      if (i + 1 == sorted.size() || sorted.get(i + 1).start(vertical) >= end) {
        bands.add(new Band(sorted.get(first).start(vertical), end, sorted.subList(first, i + 1)));
        first = i + 1;
      }
    }
    return bands;
  }
}
