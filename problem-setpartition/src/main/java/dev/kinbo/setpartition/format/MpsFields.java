package dev.kinbo.setpartition.format;

import java.util.ArrayList;
import java.util.List;

/** The two ways to cut an MPS line into fields. */
final class MpsFields {
  /** Where each fixed field starts and ends, counted from 0. */
  private static final int[][] FIXED = {{1, 3}, {4, 12}, {14, 22}, {24, 36}, {39, 47}, {49, 61}};

  private MpsFields() {}

  /** The words of a line. */
  static List<String> free(String line) {
    List<String> fields = new ArrayList<>(5);
    int start = 0;
    for (int at = 0; at <= line.length(); at++) {
      if (at == line.length() || line.charAt(at) <= ' ') {
        if (at > start) {
          fields.add(line.substring(start, at));
        }
        start = at + 1;
      }
    }
    return fields;
  }

  /**
   * The ways to read a line besides {@link #free}: at the fixed places, and then both ways without
   * a comment, which is any field on from one that starts with $.
   */
  static List<List<String>> otherReadings(String line) {
    List<List<String>> readings = new ArrayList<>(List.of(fixed(line)));
    for (int at = line.indexOf('$', 1); at > 0; at = line.indexOf('$', at + 1)) {
      if (line.charAt(at - 1) <= ' ' && readings.size() <= 2 * FIXED.length) {
        readings.add(free(line.substring(0, at)));
        readings.add(fixed(line.substring(0, at)));
      }
    }
    return readings;
  }

  /** The filled fields, whose names may hold spaces; none if text stands between the fields. */
  private static List<String> fixed(String line) {
    List<String> fields = new ArrayList<>(5);
    int previousEnd = 0;
    for (int[] field : FIXED) {
      if (!cut(line, previousEnd, field[0]).isEmpty()) {
        return List.of();
      }
      String text = cut(line, field[0], field[1]);
      if (!text.isEmpty()) {
        fields.add(text);
      }
      previousEnd = field[1];
    }
    return fields;
  }

  private static String cut(String line, int from, int to) {
    return line.substring(Math.min(from, line.length()), Math.min(to, line.length())).strip();
  }
}
