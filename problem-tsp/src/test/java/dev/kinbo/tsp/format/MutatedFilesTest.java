package dev.kinbo.tsp.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.io.Source;
import dev.kinbo.tsp.TspInstance;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever is done to a file, reading it ends in a result or an input error. */
class MutatedFilesTest extends Fixture {
  private static final int MUTANTS = Integer.getInteger("kinbo.mutants", 250);
  private static final List<String> SPLINTERS =
      List.of(
          "",
          "\n",
          " ",
          ",",
          ";",
          "\t",
          "\"",
          "-",
          ".",
          ":",
          "0",
          "7",
          "-1",
          "NaN",
          "1e400",
          "1e-400",
          "1e15",
          "2000000000",
          "99999999999999999999",
          "\0",
          "é",
          "EOF",
          "[",
          "}");
  private static final TspInstance TRIANGLE =
      TspInstance.ofPoints(new double[] {0, 3, 0}, new double[] {0, 0, 4});

  static Stream<Arguments> files() {
    return Stream.of(
        Arguments.of(
            "tsplib",
            """
            TYPE: TSP
            DIMENSION: 3
            EDGE_WEIGHT_TYPE: GEO
            FIXED_EDGES_SECTION
            1 2
            -1
            NODE_COORD_SECTION
            1 10.5 20
            2 30 40.25
            3 -50 60
            EOF
            """),
        Arguments.of(
            "tsplib",
            """
            DIMENSION: 3
            EDGE_WEIGHT_FORMAT: LOWER_ROW
            EDGE_WEIGHT_SECTION
            10 20.5 30
            DISPLAY_DATA_SECTION
            1 0 0
            2 1 1
            3 2 2
            """),
        Arguments.of("points", "name,x,y,z\na,1.5,2,0\n\"b\",3,4,1\nc,5,6,2\n"),
        Arguments.of("points", "lat;lon\n1,5;2\n3;4,125\n5;6\n"),
        Arguments.of("matrix", ",a,b,c\na,0,1,2.5\nb,3,0,4\nc,5,6,0\n"),
        Arguments.of("matrix", "0 10 20\n30 0 40\n50 60 0\n"),
        Arguments.of("tour", "TYPE: TOUR\nTOUR_SECTION\n1 3 2\n-1\nEOF\n"),
        Arguments.of("csv", "order,name\n1,1\n2,3\n3,2\n"),
        Arguments.of("json", "{\"solution\": {\"tour\": [1, 3.5, \"two\", null]}}"));
  }

  private Function<Source, Object> reader(String id) {
    return switch (id) {
      case "tsplib" -> source -> detectAndRead(new TsplibFormat(), source);
      case "points" -> source -> detectAndRead(new PointTableFormat(), source);
      case "matrix" -> source -> detectAndRead(new MatrixTableFormat(), source);
      case "tour" -> source -> new TourFormat().read(TRIANGLE, source);
      case "csv" -> source -> new RouteCsvFormat().read(TRIANGLE, source);
      default -> Source::json;
    };
  }

  private Object detectAndRead(Format<TspInstance> format, Source source) {
    format.detect(source);
    TspInstance instance = format.read(source, this);
    assertThat(lengthInOrder(instance)).isFinite();
    return instance;
  }

  @ParameterizedTest
  @MethodSource("files")
  void isReadOrRefused(String id, String original) throws IOException {
    Random random = new Random(1);
    int refused = 0;
    for (int i = 0; i < MUTANTS; i++) {
      String mutant = mutate(original, random);
      Path file = Files.writeString(folder.resolve("in"), mutant, StandardCharsets.ISO_8859_1);
      try {
        withFile(file, reader(id));
      } catch (InputException expected) {
        refused++;
      } catch (RuntimeException crash) {
        throw new AssertionError("crashed on:\n" + mutant, crash);
      }
    }
    assertThat(refused).isStrictlyBetween(0, MUTANTS);
  }

  private static String mutate(String original, Random random) {
    StringBuilder text = new StringBuilder(original);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int start = random.nextInt(text.length() + 1);
      int end = Math.min(text.length(), start + random.nextInt(random.nextInt(5) == 0 ? 60 : 3));
      String splinter =
          random.nextInt(8) == 0
              ? text.substring(start, end).repeat(2)
              : SPLINTERS.get(random.nextInt(SPLINTERS.size()));
      text.replace(start, end, splinter);
    }
    return text.toString();
  }
}
