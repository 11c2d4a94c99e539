package dev.kinbo.routing.instance;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Source;
import dev.kinbo.tsp.TspInstance;
import dev.kinbo.tsp.metric.Metric;
import dev.kinbo.tsp.places.PlaceFiles;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Reads a matrix that lies beside the instance, and puts it in the order of the nodes. */
final class SideMatrix {
  private SideMatrix() {}

  /** A matrix with names may hold more places than the instance, and in any order. */
  static TspInstance read(String file, TspInstance places, Source instance, Context context) {
    Source source =
        instance
            .sibling(file)
            .orElseThrow(
                () ->
                    new InputException(
                        "There is no file %s beside %s. Put the matrix in the same folder, and give its name alone."
                            .formatted(file, instance.name())));
    TspInstance matrix = PlaceFiles.readMatrix(source, context);
    if (matrix.hasNames() && places.hasNames()) {
      Metric selected = matrix.metric().select(rowsByName(matrix, places, file));
      matrix = TspInstance.of(selected).withScale(matrix.scale()).withUnit(matrix.unit());
    } else if (matrix.size() == places.size()) {
      context.note("The rows of %s are taken in the order of %s.".formatted(file, instance.name()));
    } else {
      throw new InputException(
          "%s has %s rows, and %s has %s places with the depot. Give a row for each, or names in both files."
              .formatted(file, matrix.size(), instance.name(), places.size()));
    }
    requireNotNegative(matrix.metric(), places, file);
    return matrix;
  }

  private static int[] rowsByName(TspInstance matrix, TspInstance places, String file) {
    Map<String, Integer> rows = new HashMap<>();
    IntStream.range(0, matrix.size()).forEach(row -> rows.put(matrix.name(row), row));
    int[] order = new int[places.size()];
    for (int place = 0; place < order.length; place++) {
      Integer row = rows.get(places.name(place));
      if (row == null) {
        throw new InputException(
            "%s has no row for '%s'. Add one, or spell the name alike in both files."
                .formatted(file, places.name(place)));
      }
      order[place] = row;
    }
    return order;
  }

  static void requireNotNegative(Metric matrix, TspInstance places, String file) {
    for (int from = 0; from < matrix.size(); from++) {
      for (int to = 0; to < matrix.size(); to++) {
        if (matrix.between(from, to) < 0) {
          throw new InputException(
              "%s: the way from '%s' to '%s' is negative. If that means no road, name the value with --set no-road."
                  .formatted(file, places.name(from), places.name(to)));
        }
      }
    }
  }
}
