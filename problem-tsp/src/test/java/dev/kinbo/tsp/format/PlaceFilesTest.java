package dev.kinbo.tsp.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kinbo.api.InputException;
import dev.kinbo.engine.Result;
import dev.kinbo.tsp.Route;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Coordinates from maps, devices and other solvers. */
class PlaceFilesTest extends SolvedFiles {
  private static final String TABLE = "name,lat,lon|a,46.5,-7.25|b,48.125,16.75|c,-2.5,3.5";
  private static final String GEOJSON =
      """
      {"type": "FeatureCollection", "features": [
       {"type": "Feature", "properties": {"Name": "a"}, "geometry": {"type": "Point", "coordinates": [-7.25, 46.5, 80]}},
       {"type": "Feature", "properties": {"stop_name": "b"}, "geometry": {"type": "Point", "coordinates": [16.75, 48.125]}},
       {"type": "Feature", "id": "c", "properties": null, "geometry": {"type": "MultiPoint", "coordinates": [[3.5, -2.5]]}}]}
      """;
  private static final String GPX =
      """
      <?xml version="1.0"?>
      <gpx xmlns="http://www.topografix.com/GPX/1/1"><metadata><name>trip</name></metadata>
      <wpt lat="46.5" lon="-7.25"><name>a</name><link><name>other</name></link></wpt>
      <wpt lon="16.75" lat="48.125"><name><![CDATA[b]]></name></wpt>
      <wpt lat="-2.5" lon="3.5"><ele>3</ele><name>c</name></wpt>
      </gpx>
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        GEOJSON,
        GPX,
        "<gpx><rte><rtept lat='46.5' lon='-7.25'><name>a</name></rtept><rtept lat='48.125' lon='16.75'><name>b</name></rtept>"
            + "<rtept lat='-2.5' lon='3.5'><name>c</name></rtept><rtept lat='46.5' lon='-7.25'><name>a</name></rtept></rte></gpx>",
        "stop_name,stop_lat,stop_lon|a,46.5,-7.25|b,48.125,16.75|c,-2.5,3.5",
        "name,lat,lon|a,46.5° N,7.25° W|b,48.125° N,16.75° E|c,2.5° S,3.5° E",
        "name,Coordinates|a,\"46.5, -7.25\"|b,\"48.125,16.75\"|c,\"(-2.5, 3.5)\"",
        "name;Location|a;46,5 -7,25|b;48°7'30.0''N 16°45'E|c;3.5° E 2.5° S",
        "name,lon/lat|a,-7.25 46.5|b,16.75 48.125|c,3.5 -2.5",
        "WKT,name|POINT (-7.25 46.5),a|POINT (16.75 48.125),b|POINT (3.5 -2.5),c"
      })
  void theSamePlacesGiveTheSameTour(String text) {
    Result<Route> result = solve(text);
    assertThat(result.task().warnings()).isEmpty();
    assertThat(names(task(text))).containsExactly("a", "b", "c");
    assertThat(result.objective()).isEqualTo(solve(TABLE).objective());
  }

  @Test
  void geoJsonSaysWhatItPassedOver() {
    String more =
        GEOJSON.replace("\"Name\": \"a\"", "\"demand\": 4").replace("MultiPoint", "LineString");
    assertThat(task(more).warnings())
        .anyMatch(warning -> warning.contains("1 'LineString'"))
        .anyMatch(warning -> warning.contains("demand"));
    assertThatThrownBy(() -> task(GEOJSON.replace("48.125", "5300000")))
        .hasMessageContainingAll("feature 2", "globe");
  }

  @Test
  void badGpxIsRefusedWithItsLine() {
    assertThatThrownBy(() -> task(GPX.replace("lat=\"-2.5\"", "")))
        .hasMessageContainingAll("line 5", "lat");
    assertThatThrownBy(() -> task(GPX.replace("</gpx>", ""))).hasMessageContaining("not valid GPX");
  }

  @Test
  void gpxLoadsNoEntity() {
    String secret = file("secret", "hidden").toUri().toString();
    String text =
        "<!DOCTYPE gpx [<!ENTITY e SYSTEM '"
            + secret
            + "'>]><gpx><wpt lat='1' lon='2'><name>&e;</name></wpt></gpx>";
    assertThatThrownBy(() -> task(text))
        .isInstanceOf(InputException.class)
        .hasMessageNotContaining("hidden");
  }

  @Test
  void theDateLineCostsNoPrecision() {
    assertThat(solve("lat,lon|10,179.95|10.1,-179.95|10.2,179.9").objective())
        .isEqualTo(solve("lat,lon|10,-0.05|10.1,0.05|10.2,-0.1").objective());
  }

  @Test
  void xAndYThatLookLikeDegreesAreRefused() {
    assertThatThrownBy(() -> task("X,Y|7.45,46.95|16.37,48.21|11.58,48.14"))
        .hasMessageContainingAll("lon=X", "lat=Y", "x=X");
    assertThat(task("X,Y|0.11,0.95|0.37,0.21|0.58,0.14").warnings()).isEmpty();
    assertThat(task("X,Y|7.45,6.95|16.37,48.21|41.58,28.14").warnings()).isEmpty();
  }

  @Test
  void xAndYShareAUnit() {
    assertThat(solve("x_mm,y_cm|0,0|30,0|0,4").objective()).isEqualByComparingTo("120");
  }

  @Test
  void barePointsAreRefusedWithTheHeaderToAdd() {
    assertThatThrownBy(() -> task("3 1|40 5|35 30|10 45")).hasMessageContaining("x,y");
  }

  @ParameterizedTest
  @CsvSource({
    "EXACT_2D, 3.414",
    "EXACT_2D|SCALE: 100000, 341421",
    "EUC_2D|SCALE : 10, 34",
    "MAN_2D|SCALE: 3, 12"
  })
  void readsTheKeywordsOfLkh(String type, String length) {
    String text = "TYPE: TSP|EDGE_WEIGHT_TYPE: " + type + "|NODE_COORD_SECTION|1 0 0|2 1 0|3 0 1";
    assertThat(solve(text).objective()).isEqualByComparingTo(length);
    assertThat(task(text).warnings()).isEmpty();
  }

  @Test
  void distancesThatRoundAwayNeedAStatedScale() {
    String text = "EDGE_WEIGHT_TYPE: EUC_2D|NODE_COORD_SECTION|1 0 0|2 0.3 0|3 0 0.4";
    assertThatThrownBy(() -> task(text)).hasMessageContainingAll("round", "SCALE: 1000000");
    assertThat(solve("SCALE: 1000000|" + text).objective()).isEqualByComparingTo("1200000");
    assertThat(solve("SCALE: 1|" + text).objective()).isEqualByComparingTo("1");
  }

  @Test
  void geomIsInMetersBetweenDecimalDegrees() {
    var task = task("TYPE: TSP|EDGE_WEIGHT_TYPE: GEOM|NODE_COORD_SECTION|1 10.5 20|2 12 20");
    assertThat(task.instance().metric().between(0, 1))
        .isEqualTo((long) (6378388 * Math.toRadians(1.5) + 1));
    assertThat(task.instance().places().drawing().orElseThrow().coordinate(0, 1))
        .isCloseTo(10.5, within(1e-12));
  }
}
