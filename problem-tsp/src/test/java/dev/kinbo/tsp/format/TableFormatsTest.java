package dev.kinbo.tsp.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.kinbo.api.io.Format.Match;
import dev.kinbo.tsp.TspInstance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableFormatsTest extends TspFiles {
  private static final PlacesFormat.PointTable POINTS = new PlacesFormat.PointTable();
  private static final PlacesFormat.Matrix MATRIX = new PlacesFormat.Matrix();

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1, 1e9})
  void pointsKeepTrueDistancesInAnyUnit(double side) {
    TspInstance triangle = read(POINTS, "x,y\n0,0\n%s,0\n0,%s".formatted(side, side));
    assertThat(lengthInOrder(triangle))
        .isCloseTo(side * (2 + Math.sqrt(2)), withinPercentage(1e-4));
  }

  @Test
  void aThirdAxisCountsAndIsAnnounced() {
    assertThat(lengthInOrder(read(POINTS, "x,y,z\n0,0,0\n2,3,6"))).isEqualTo(14);
    assertThat(notes).anyMatch(note -> note.contains("three dimensions"));
  }

  @Test
  void latitudesAndLongitudesGiveGreatCircleKilometers() {
    TspInstance octant = read(POINTS, "Longitude;Latitude\n0;0\n90;0\n0;90");
    assertThat(lengthInOrder(octant)).isCloseTo(1.5 * Math.PI * 6371.0088, withinPercentage(1e-4));
    assertThat(octant.places().drawing().orElseThrow().coordinate(1, 0)).isEqualTo(90);
  }

  @Test
  void everyCityGetsANameOfItsOwn() {
    assertThat(names(read(POINTS, "city,x,y\na,0,0\n,1,1\na,2,2\na (2),3,3")))
        .containsExactly("a", "2", "a (2)", "a (2) (2)");
    assertThat(told).singleElement().asString().contains("repeat");
  }

  @Test
  void refusesPointTablesWithTheRemedy() {
    assertRefused(POINTS, "lat,lon\n139.7,35.7", "line 2", "swapped");
    assertThatThrownBy(() -> withText("lat,height\n1,2", source -> POINTS.read(source, this)))
        .hasMessageContainingAll("lacks", "lon");
    assertRefused(POINTS, "1,2\n3,4\n", "x,y or lat,lon");
    assertRefused(POINTS, "x,y\n", "no places");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",a,b,c\na,0,1,2\nb,3,0,4.5\nc,5,6,0",
        "Minutes\n\nfrom/to;a;b;c\na;-;1;2\nb;3;-;4,5\nc;5;6;-",
        ",c,a,b\na,2,,1\nb,4.5,3,\nc,,5,6",
        "a b c\na 0 1 2\nb 3 0 4.5\nc 5 6 0",
        "a,b,c\n0,1,2\n3,0,4.5\n5,6,0",
        "c,b,a,from,note\n2,1,0,a,new\n4.5,0,3,b,\n0,6,5,c,old",
        "a,0,1,2\nb,3,0,4.5\nc,5,6,0"
      })
  void readsAMatrixWithNamesFromRowToColumn(String text) {
    TspInstance instance = read(MATRIX, text);
    assertThat(names(instance)).containsExactly("a", "b", "c");
    assertThat(lengthInOrder(instance)).isEqualTo(10.5);
    assertThat(told).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 1 2\n1 0 4\n2 4 0",
        ",1,2\n1,,4\n2,4,",
        ",0,1,2\n0,0,1,2\n1,1,0,4\n2,2,4,0",
        "id,7,8,9\n7,,1,2\n8,1,,4\n9,2,4,",
        ",a,b,c\na,0\nb,1,0\nc,2,4,0",
        ",a,b,c\na,0,1,2\nb,,0,4\nc,,,0"
      })
  void tellsNumberedHeadersBlankDiagonalsAndTrianglesApart(String text) {
    TspInstance instance = read(MATRIX, text);
    assertThat(instance.size()).isEqualTo(3);
    assertThat(lengthInOrder(instance)).isEqualTo(7);
  }

  @Test
  void saysWhenItRoundsAMatrix() {
    TspInstance instance = read(MATRIX, "0,0.3333333333333333333,100\n1,0,1\n1,1,0");
    assertThat(lengthInOrder(instance)).isCloseTo(7.0 / 3, withinPercentage(1e-9));
    assertThat(notes).anyMatch(note -> note.contains("rounded"));
  }

  @Test
  void refusesAMatrixThatIsNotWhole() {
    assertRefused(MATRIX, ",a,b,c\na,0,1,2\nb,3,0,4", "line 2", "2 rows");
    assertRefused(MATRIX, ",a,b,c\na,0,1,2\nb,3,0,far\nc,5,6,0", "line 3", "far");
    assertRefused(MATRIX, ",a,b,c\na,0\nb,3,0", "header");
    assertRefused(MATRIX, ",a,b\na,0,1\nb,3,0\nTotal,3,1", "header", "3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "3 2\n1 2 1 2\n4 1 3\n", "2\n10\n3 4\n5 6\n", "name,cost\na,1\nb,2"})
  void leavesOtherProblemsFilesAlone(String text) {
    assertThat(withText(text, MATRIX::detect)).isEqualTo(Match.NO);
    assertThat(withText(text, POINTS::detect)).isEqualTo(Match.NO);
  }
}
