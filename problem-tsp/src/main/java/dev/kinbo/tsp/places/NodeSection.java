package dev.kinbo.tsp.places;

import dev.kinbo.api.io.Tokens;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * TSPLIB's lines of a city's number and its coordinates. The numbers 1 to n, in any order, are
 * positions. Any others are kept as names.
 *
 * @param names none if the numbers are positions
 */
record NodeSection(Points points, List<String> names) {
  /** Reads as many cities as the dimension says, or all that follow if it is 0. */
  static NodeSection read(Tokens tokens, int dimension) {
    IntStream.Builder ids = IntStream.builder();
    Coordinates coordinates = new Coordinates();
    double[] point = new double[3];
    int axes = 0;
    while (KeywordLine.numberFollows(tokens)) {
      int id = tokens.nextInt("a city's number", -1, Integer.MAX_VALUE);
      if (id < 0 && !tokens.hasNextOnLine()) {
        break;
      }
      int count = 0;
      while (count < point.length && tokens.hasNextOnLine()) {
        point[count++] = tokens.nextDouble("a coordinate");
      }
      axes = axes == 0 ? Math.max(2, count) : axes;
      if (id < 0 || count != axes || tokens.hasNextOnLine()) {
        throw tokens.error("a line must hold a city's number and " + axes + " coordinates.");
      }
      if (dimension > 0 && coordinates.size() == dimension) {
        throw tokens.error("DIMENSION is " + dimension + ", but more cities follow. Correct it.");
      }
      ids.add(id);
      coordinates.add(point, tokens::error);
    }
    if (coordinates.size() == 0 || coordinates.size() < dimension) {
      throw tokens.error(
          "the section ends after %s cities, but DIMENSION is %s. Is the file cut short?"
              .formatted(coordinates.size(), dimension == 0 ? "at least 1" : dimension));
    }
    return arrange(coordinates.toPoints(axes), ids.build().toArray(), tokens);
  }

  private static NodeSection arrange(Points points, int[] ids, Tokens tokens) {
    int[] sorted = ids.clone();
    Arrays.sort(sorted);
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i] == sorted[i - 1]) {
        throw tokens.error("city " + sorted[i] + " stands twice in the section that ends here.");
      }
    }
    int[] lineOfCity = new int[ids.length];
    for (int line = 0; line < ids.length; line++) {
      lineOfCity[ids[line] - 1 == line ? line : Arrays.binarySearch(sorted, ids[line])] = line;
    }
    boolean positions = sorted[0] == 1 && sorted[ids.length - 1] == ids.length;
    return new NodeSection(
        Arrays.equals(ids, sorted) ? points : points.select(lineOfCity),
        positions ? List.of() : Arrays.stream(sorted).mapToObj(Integer::toString).toList());
  }
}
