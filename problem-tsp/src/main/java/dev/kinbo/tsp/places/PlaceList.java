package dev.kinbo.tsp.places;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * Collects named points, in space or on the globe, and measures the true distances between them.
 */
final class PlaceList {
  /** The Earth's mean radius in kilometers. */
  private static final double RADIUS = 6371.0088;

  private final Coordinates coordinates = new Coordinates();
  private final List<String> names = new ArrayList<>();

  int size() {
    return names.size();
  }

  void addInSpace(String name, double[] point, Function<String, InputException> error) {
    coordinates.add(point, error);
    names.add(name);
  }

  void addOnGlobe(
      String name, double latitude, double longitude, Function<String, InputException> error) {
    if (!(Math.abs(latitude) <= 90 && longitude >= -180 && longitude <= 360)) {
      throw error.apply(
          "lat %s, lon %s is not on the globe. Are the two swapped, or not in degrees?"
              .formatted(latitude, longitude));
    }
    addInSpace(
        name, new double[] {longitude > 180 ? longitude - 360 : longitude, latitude, 0}, error);
  }

  /** The same places without the last, if that only closes a ring. */
  PlaceList withoutReturn() {
    Points points = coordinates.toPoints(2);
    int last = size() - 1;
    if (last > 0 && points.separation(0, last) == 0 && names.get(0).equals(names.get(last))) {
      names.remove(last);
      coordinates.removeLast();
    }
    return this;
  }

  Places euclidean(Context context) {
    boolean solid = Arrays.stream(coordinates.axis(2)).anyMatch(z -> z != 0);
    if (solid) {
      context.note("Distances are measured in three dimensions, with the column z.");
    }
    double[][] axes = new double[solid ? 3 : 2][];
    Arrays.setAll(axes, coordinates::axis);
    double span = Points.of(axes).span();
    int scale = DecimalScales.forPoints(size(), span, span);
    double unit = Math.pow(10, scale);
    for (double[] axis : axes) {
      double origin = axis[0];
      Arrays.setAll(axis, city -> (axis[city] - origin) * unit);
    }
    Metric metric = (solid ? Distance.EUC_3D : Distance.EUC_2D).over(Points.of(axes));
    return PlaceNames.apply(
        Places.of(metric).withScale(scale).drawnAt(coordinates.toPoints(2)), names, context);
  }

  Places greatCircle(Context context) {
    return PlaceNames.apply(onGlobe(), names, context);
  }

  /** The points on the globe with their names as written, which may be empty or repeat. */
  Places asListed() {
    return onGlobe().withNames(names);
  }

  private Places onGlobe() {
    Points map = coordinates.toPoints(2);
    double span = RADIUS * Math.toRadians(map.acrossDateLine().span());
    int scale = DecimalScales.forPoints(size(), span, 2 * span);
    Points latitudesFirst = Points.of(coordinates.axis(1), coordinates.axis(0));
    Metric metric = Distance.greatCircle(latitudesFirst, RADIUS * Math.pow(10, scale));
    return Places.of(metric).withScale(scale).withUnit("km").mappedAt(map);
  }
}
