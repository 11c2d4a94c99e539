package dev.kinbo.tsp.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinbo.api.io.SolutionFormat;
import dev.kinbo.engine.output.WriterSink;
import dev.kinbo.tsp.Route;
import dev.kinbo.tsp.TspInstance;
import java.io.StringWriter;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class RouteFormatsTest extends TspFiles {
  private static final Route ROUTE = Route.of(0, 2, 1);
  private static final TspInstance TRIANGLE =
      TspInstance.ofPoints(new double[] {0, 3, 0}, new double[] {0, 0, 4});

  private static String written(SolutionFormat<TspInstance, Route> format, TspInstance instance) {
    StringWriter text = new StringWriter();
    try (WriterSink sink = new WriterSink(text)) {
      format.write(instance, ROUTE, sink);
    }
    return text.toString();
  }

  @Test
  void routesSurviveARoundTripUnderAnyNames() {
    for (TspInstance instance :
        List.of(
            TRIANGLE,
            TspInstance.of(TRIANGLE.places().withNames(List.of("2", "0", "1"))),
            TspInstance.of(TRIANGLE.places().withNames(List.of("=A1", "a,\"b\"", "-1"))))) {
      for (var format : List.of(new TourFormat(), new RouteCsvFormat())) {
        Route read = withText(written(format, instance), source -> format.read(instance, source));
        assertThat(read).isEqualTo(ROUTE);
      }
    }
  }

  @Test
  void aTableListsTheLegsOfAPath() {
    TspInstance path =
        TspInstance.of(TRIANGLE.places().withNames(List.of("=a", "b", "c")))
            .asPath(OptionalInt.empty());
    assertThat(written(new RouteCsvFormat(), path))
        .isEqualTo("order,name,x,y,to_next\n1,'=a,0,0,4\n2,c,0,4,5\n3,b,3,0,0\n");
  }

  @Test
  void aTourOfAnotherInstanceIsRefused() {
    assertThatThrownBy(
            () -> withText("TOUR_SECTION\n1 2\n4 -1", in -> new TourFormat().read(TRIANGLE, in)))
        .hasMessageContainingAll("line 3", "no city 4");
  }

  @Test
  void geoJsonPutsLongitudeFirstAndCutsAtTheAntimeridian() {
    GeoJsonFormat format = new GeoJsonFormat();
    assertThat(format.suits(TRIANGLE)).isFalse();
    assertThat(written(format, read(new PlacesFormat.PointTable(), "lat,lon\n1,2\n3,4\n5,6")))
        .contains("\"LineString\",\"coordinates\":[[2.0,1.0],[6.0,5.0],[4.0,3.0],[2.0,1.0]]");
    assertThat(
            written(format, read(new PlacesFormat.PointTable(), "lat,lon\n0,170\n0,160\n10,-170")))
        .contains("[[[170.0,0.0],[180.0,5.0]],[[-180.0,5.0],[-170.0,10.0],");
  }
}
