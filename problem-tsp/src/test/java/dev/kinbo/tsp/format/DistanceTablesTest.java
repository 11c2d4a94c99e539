package dev.kinbo.tsp.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinbo.engine.Result;
import dev.kinbo.engine.Stop;
import dev.kinbo.tsp.Route;
import dev.kinbo.tsp.places.Metric;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Matrices and lists of roads, as programs and people write them. */
class DistanceTablesTest extends SolvedFiles {
  /** The only tour on its roads has the length 100. */
  private static final String RING = ",a,b,c,d|a,0,10,?,40|b,10,0,20,?|c,?,20,0,30|d,40,?,30,0";

  private String distances(String text, String... settings) {
    Metric metric = task(text, settings).instance().metric();
    return IntStream.range(0, metric.size())
        .mapToObj(
            from ->
                IntStream.range(0, metric.size())
                    .mapToObj(to -> metric.hasRoad(from, to) ? "" + metric.between(from, to) : "-")
                    .collect(Collectors.joining(" ")))
        .collect(Collectors.joining("|"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          0,1,2|0,5,9|8,0,4|7,6,0                          # 0 1 2
          ,0,1,2|0,0.0,5.0,9.0|1,8.0,0.0,4.0|2,7.0,6.0,0.0 # 0 1 2
          17,04,9|0,5,9|8,0,4|7,6,0                        # 17 04 9
          ,a,b,c|0,0,5,9|1,8,0,4|2,7,6,0                   # a b c
          ,0,1,2|a,0,5,9|b,8,0,4|c,7,6,0                   # a b c
          "","V1","V2","V3"|"1",0,5,9|"2",8,0,4|"3",7,6,0  # 1 2 3
          "V1" "V2" "V3"|"1" 0 5 9|"2" 8 0 4|"3" 7 6 0     # 1 2 3
          ,c,a.b,X7|a b,9,0,5|7,4,8,0|c,0,7,6              # a b 7 c
          ,S1,N2,10m|S1,0,5,9|N2,8,0,4|10m,7,6,0           # S1 N2 10m
          ,0,1,2|0,,5,9|1,8,,4|2,7,6,                      # 0 1 2
          1,0,5,9|2,8,0,4|3,7,6,0                          # 1 2 3
          ,a,b,c|a,0,5 km,9 km|b,8 km,0,4 km|c,7 km,6 km,0 # a b c
          """)
  void findsTheFrameOfAMatrix(String text, String names) {
    assertThat(distances(text)).isEqualTo("0 5 9|8 0 4|7 6 0");
    assertThat(String.join(" ", names(task(text)))).isEqualTo(names);
    assertThat(task(text).warnings()).isEmpty();
  }

  @Test
  void aNumberedFrameWithZeroInItsCornerIsJudgedByWhatItHolds() {
    String framed = "0,1,2,3|1,0,5,9|2,8,0,4|3,7,6,0";
    assertThat(distances(framed)).isEqualTo("0 5 9|8 0 4|7 6 0");
    assertThat(task(framed).warnings()).singleElement().asString().contains("as headings");
    String evenlySpaced = "0,1,2,3|1,0,1,2|2,1,0,1|3,2,1,0";
    assertThat(task(evenlySpaced).instance().size()).isEqualTo(4);
    assertThat(task(evenlySpaced).warnings()).singleElement().asString().contains("corner");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          0,,,|5,0,,|9,4,0,|7,8,3,0                      # 1 2 3 4
          0|5 0|9 4 0|7 8 3 0                            # 1 2 3 4
          5|9,4|7,8,3                                    # 1 2 3 4
          0,5,9,7|,0,4,8|,,0,3|,,,0                      # 1 2 3 4
          0,5,9,7|0,4,8|0,3|0                            # 1 2 3 4
          5 9 7|4 8|3                                    # 1 2 3 4
          ,5,9,7|,,4,8|,,,3|,,,                          # 1 2 3 4
          a,0|b,5,0|c,9,4,0|d,7,8,3,0                    # a b c d
          a,b,c,d|0|5,0|9,4,0|7,8,3,0                    # a b c d
          ,a,b,c,d|a|b,5|c,9,4|d,7,8,3                   # a b c d
          ,a,b,c|b,5|c,9,4|d,7,8,3                       # a b c d
          ,b,c,d|a,5,9,7|b,,4,8|c,,,3                    # a b c d
          ,a,b,c,d|a,,5,9,7|b,,,4,8|c,,,,3|d             # a b c d
          ,a,b,c,d|a,0,NA,NA,NA|b,5,0,NA,NA|c,9,4,0,NA|d,7,8,3,0 # a b c d
          """)
  void mirrorsATriangle(String text, String names) {
    assertThat(distances(text)).isEqualTo("0 5 9 7|5 0 4 8|9 4 0 3|7 8 3 0");
    assertThat(String.join(" ", names(task(text)))).isEqualTo(names);
    assertThat(task(text).notes()).anyMatch(note -> note.contains("triangle was mirrored"));
  }

  @Test
  void aTriangleOfZerosIsMirroredUnlessTheyAreDistances() {
    String text = "0,5,9|0,0,4|0,0,0";
    assertThat(distances(text)).isEqualTo("0 5 9|5 0 4|9 4 0");
    assertThat(task(text).warnings()).singleElement().asString().contains("triangle");
    assertThat(distances(text, "no-road=none")).isEqualTo("0 5 9|0 0 4|0 0 0");
  }

  @ParameterizedTest
  @CsvSource({
    "'',''",
    "Inf,''",
    "NA,''",
    "Infinity,''",
    "-1,no-road=-1",
    "0,no-road=0",
    "1.0,no-road=1",
    "shut,no-road=shut"
  })
  void aMissingRoadIsForbidden(String mark, String setting) {
    Result<Route> result = solve(RING.replace("?", mark), setting);
    assertThat(result.objective()).isEqualByComparingTo("100");
    assertThat(result.task().warnings()).isEmpty();
    assertThat(result.task().notes()).anyMatch(note -> note.contains("2, such as a to c"));
    assertThat(result.task().check(Route.of(0, 2, 1, 3)).violations())
        .containsExactly("no road leads from a to c", "no road leads from b to d");
  }

  @Test
  void aNegativeNumberIsPricedWithAWarning() {
    Result<Route> result = solve(RING.replace("?", "-1"));
    assertThat(result.objective()).isEqualByComparingTo("38");
    assertThat(result.task().warnings()).singleElement().asString().contains("no-road=-1");
    assertThat(task(RING.replace("?", "-1"), "no-road=none").warnings()).isEmpty();
  }

  @Test
  void zeroBetweenDistantCitiesMustBeExplained() {
    String text = RING.replace("?", "0");
    assertThatThrownBy(() -> task(text)).hasMessageContainingAll("no-road=0", "no-road=none");
    assertThat(solve(text, "no-road=none").objective()).isEqualByComparingTo("40");
  }

  @Test
  void aTableOfZerosAndOnesMustBeExplained() {
    String text = ",a,b,c|a,1,1,0|b,1,1,1|c,0,1,1";
    assertThatThrownBy(() -> task(text)).hasMessageContainingAll("--problem", "no-road=none");
    assertThat(solve(text, "no-road=none").objective()).isEqualByComparingTo("2");
  }

  @Test
  void aNegativeNumberThatIsOnTheDiagonalTooIsAMark() {
    assertThat(solve(RING.replace(",0", ",?").replace("?", "-1")).objective())
        .isEqualByComparingTo("100");
  }

  @Test
  void missingRoadsMayFillMostOfAMatrix() {
    assertThat(distances(",1,,,5|1,,2|,2,,3|,,3,,4|5,,,4")).startsWith("0 1 - - 5|1 0 2 - -|");
    String crossed = ",a,b,c,d,e|a,x,1,x,x,5|b,1,x,2,x,x|c,x,2,x,3,x|d,x,x,3,x,4|e,5,x,x,4,x";
    assertThat(solve(crossed, "no-road=x").objective()).isEqualByComparingTo("15");
    assertThatThrownBy(() -> task(crossed)).hasMessageContaining("no-road=x");
  }

  @Test
  void twoCitiesAtOnePlaceEarnNoWarning() {
    assertThat(task("0,0,7|0,0,7|7,7,0").warnings()).isEmpty();
    assertThat(task("0,0,7|0,0,8|7,8,0").warnings()).isEmpty();
  }

  @Test
  void saysWhatLooksWrong() {
    assertThatThrownBy(() -> task("1,0,5|2,8,0|3,7,6")).hasMessageContaining("diagonal");
    assertThat(task("1,4,5|2,8,9|3,7,6").warnings())
        .anyMatch(warning -> warning.contains("diagonal"));
    assertThat(task("from,to,km|Mill,b,1|b,mill,2").warnings())
        .anyMatch(warning -> warning.contains("'Mill' and 'mill'"));

    assertThat(task(",a,b,c|a,0,1,2|b,3,0,4|c,5").warnings())
        .singleElement()
        .asString()
        .contains("cut short");
    assertThat(task(RING.replace("?", "50"), "no-road=-1").warnings())
        .singleElement()
        .asString()
        .contains("no effect");
    assertThatThrownBy(() -> task(RING.replace("?", "shut")))
        .hasMessageContainingAll("line 2", "no-road=shut");
    assertThatThrownBy(() -> task("0,5,9|8,0,4|7,6,0|1,2,3")).hasMessageContaining("4 rows");
  }

  @Test
  void tsplibObeysTheSameMarks() {
    String text =
        "TYPE: ATSP|DIMENSION: 3|EDGE_WEIGHT_TYPE: EXPLICIT|EDGE_WEIGHT_FORMAT: FULL_MATRIX|EDGE_WEIGHT_SECTION|0 999 2|3 0 inf|5 6 0";
    assertThat(distances(text, "no-road=999")).isEqualTo("0 - 2|3 0 -|5 6 0");
  }

  @Test
  void aDeadEndIsProvenInfeasibleAndNamed() {
    String text = "from,to,km|a,b,1|b,c,2|c,a,3|c,pier,4";
    assertThat(solve(text).stop()).isEqualTo(Stop.INFEASIBLE);
    assertThat(task(text).warnings()).singleElement().asString().contains("pier");
    assertThat(solve(text, "closed=false").objective()).isEqualByComparingTo("7");
  }

  @Test
  void aListOfRoadsLeadsBothWaysUnlessItShowsDirections() {
    String once = "from,to,distance|1,2,5|2,3,4|3,1,9";
    assertThat(distances(once)).isEqualTo("0 5 9|5 0 4|9 4 0");
    assertThat(distances(once, "one-way=true")).isEqualTo("0 5 -|- 0 4|9 - 0");
    assertThat(distances("from,to,km|A,B,1|B,C,2|A,C,3")).isEqualTo("0 1 3|1 0 2|3 2 0");
    String mixed = "Origin;Destination;Distance (km)|a;b;5|b;a;6|b;c;4|c;a;9|a;a;0";
    assertThat(distances(mixed)).isEqualTo("0 5 -|6 0 4|9 - 0");
    assertThat(task(mixed).warnings()).singleElement().asString().contains("one-way");
    assertThat(distances(mixed, "one-way=false")).isEqualTo("0 5 9|6 0 4|9 4 0");
  }

  @Test
  void ofTwoRoadsTheShorterCounts() {
    String text = "from,to,distance|a,b,5|a,b,3|b,c,NA|a,c,1";
    assertThat(distances(text)).isEqualTo("0 3 1|3 0 -|1 - 0");
    assertThat(task(text).warnings()).anyMatch(warning -> warning.contains("two distances"));
  }
}
