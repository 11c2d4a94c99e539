package dev.kinbo.tsp.format;

import dev.kinbo.api.Context;
import dev.kinbo.api.Parameter;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.io.Source;
import dev.kinbo.tsp.TspInstance;
import dev.kinbo.tsp.places.PlaceFiles;
import dev.kinbo.tsp.places.Places;

/** Reads a file of places as a round trip through them all. */
public abstract class PlacesFormat extends Format<TspInstance> {
  private final Format<Places> places;

  private PlacesFormat(Format<Places> places) {
    super(
        places.id(),
        places.description(),
        TspInstance.class,
        places.parameters().toArray(Parameter<?>[]::new));
    this.places = places;
  }

  @Override
  public final Match detect(Source source) {
    return places.detect(source);
  }

  @Override
  public TspInstance read(Source source, Context context) {
    return TspInstance.of(places.read(source, context));
  }

  /** A table of coordinates. */
  public static final class PointTable extends PlacesFormat {
    public PointTable() {
      super(PlaceFiles.POINTS);
    }

    @Override
    public TspInstance read(Source source, Context context) {
      TspInstance instance = super.read(source, context);
      context.note(
          instance.places().geographic()
              ? "Distances are great-circle km."
              : "Distances are straight lines.");
      return instance;
    }
  }

  /** A square table of distances. */
  public static final class Matrix extends PlacesFormat {
    public Matrix() {
      super(PlaceFiles.MATRIX);
    }
  }

  /** A list of roads. */
  public static final class Roads extends PlacesFormat {
    public Roads() {
      super(PlaceFiles.ROADS);
    }
  }

  /** The points of a map. */
  public static final class GeoJson extends PlacesFormat {
    public GeoJson() {
      super(PlaceFiles.GEOJSON);
    }
  }

  /** The points from a navigation device. */
  public static final class Gpx extends PlacesFormat {
    public Gpx() {
      super(PlaceFiles.GPX);
    }
  }
}
