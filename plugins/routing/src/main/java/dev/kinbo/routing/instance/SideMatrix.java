package dev.kinbo.routing.instance;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Source;
import dev.kinbo.tsp.places.Metric;
import dev.kinbo.tsp.places.PlaceFiles;
import dev.kinbo.tsp.places.Places;
import java.util.List;
import java.util.Map;

/** Reads a matrix that lies beside the instance, and puts it in the order of the nodes. */
final class SideMatrix {
  private SideMatrix() {}

  /** A matrix with names may hold more places than the instance, and in any order. */
  static Places read(String file, Draft draft, Source instance, Context context) {
    Source source =
        instance
            .sibling(file)
            .orElseThrow(
                () ->
                    new InputException(
                        "There is no file %s beside %s. Put the matrix in the same folder, and give its name alone."
                            .formatted(file, instance.name())));
    Places matrix = PlaceFiles.readDistances(source, context);
    if (matrix.hasNames() && draft.named) {
      matrix = matrix.select(rowsByName(matrix, draft.names, file));
    } else if (matrix.size() == draft.names.size()) {
      context.note("The rows of %s are taken in the order of %s.".formatted(file, instance.name()));
    } else {
      throw new InputException(
          "%s has %s rows, and %s has %s places with the depot. Give a row for each, or names in both files."
              .formatted(file, matrix.size(), instance.name(), draft.names.size()));
    }
    requireNotNegative(matrix.metric(), draft.names, file);
    return matrix;
  }

  private static int[] rowsByName(Places matrix, List<String> names, String file) {
    Map<String, Integer> rows = matrix.byName();
    int[] order = new int[names.size()];
    for (int place = 0; place < order.length; place++) {
      Integer row = rows.get(names.get(place));
      if (row == null) {
        throw new InputException(
            "%s has no row for '%s'. Add one, or spell the name alike in both files."
                .formatted(file, names.get(place)));
      }
      order[place] = row;
    }
    return order;
  }

  static void requireNotNegative(Metric matrix, List<String> names, String file) {
    for (int from = 0; from < matrix.size(); from++) {
      for (int to = 0; to < matrix.size(); to++) {
        if (matrix.between(from, to) < 0) {
          throw new InputException(
              "%s: the way from '%s' to '%s' is negative. If that means no road, name the value with --set no-road."
                  .formatted(file, names.get(from), names.get(to)));
        }
      }
    }
  }
}
