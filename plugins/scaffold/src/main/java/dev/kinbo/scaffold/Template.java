package dev.kinbo.scaffold;

import dev.kinbo.api.InputException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The example that a new project is a copy of.
 *
 * @param folder where it lies among the templates
 * @param id its id, which is also the last word of its package
 * @param sample the file that the printed steps solve
 */
record Template(PluginKind kind, String folder, String id, String sample) {
  /** Chooses by the flags. Only a problem has a shape, which is an order if none is given. */
  static Template of(PluginKind kind, @Nullable Shape given) {
    if (given != null && kind != PluginKind.PROBLEM) {
      throw new InputException("--shape is for --kind problem. A " + kind + " has none.");
    }
    Shape shape = given == null ? Shape.ORDER : given;
    return switch (kind) {
      case NEIGHBORHOOD -> new Template(kind, "neighborhood", "relocate", "sample.tsp");
      case PROBLEM -> new Template(kind, shape.toString(), shape.example, "sample.csv");
      case RULE -> new Template(kind, "rule", "apart", "sample.csv");
      case STRATEGY -> new Template(kind, "strategy", "records", "sample.tsp");
    };
  }

  /** The jars in Kinbo's plugins folder that it extends. */
  List<String> dropIns() {
    return kind == PluginKind.RULE ? List.of("kinbo-routing.jar") : List.of();
  }
}
