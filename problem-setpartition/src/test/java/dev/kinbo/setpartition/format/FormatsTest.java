package dev.kinbo.setpartition.format;

import static dev.kinbo.setpartition.Examples.KINBO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinbo.api.InputException;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.Stop;
import dev.kinbo.engine.Task;
import dev.kinbo.setpartition.Examples;
import dev.kinbo.setpartition.Sense;
import dev.kinbo.setpartition.SetInstance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest {
  private static final Options OPTIONS = Examples.iterations(50);
  private static final String BY_COLUMN = "3 4\n4 2 1 2\n5 2 3 2\n2.5 1 3\n7 1 1\n";
  private static final String BY_ROW = "3 4\n4 5 2.5 7\n2\n1 4\n2\n1 2\n2\n2 3\n";
  private static final String TABLE =
      "name,cost,elements\na,4,F1 F2\nb,1,F2 F3\nc,2.5,F3\nd,7,F1\n";
  private static final String MPS =
      """
      * a comment
      NAME
      ROWS
       E  r1
       G  r2
       L  r3
       N  cost
      COLUMNS
          m1 'MARKER' 'INTORG'
          *a cost 3 r1 1
          b cost 2.5 r2 1
          b r3 1
          c cost 9 r1 1
          c r2 1.0 r3 0
          m2 'MARKER' 'INTEND'
      RHS
          r1 1 r2 1
          rhs r3 1
      BOUNDS
       UP bnd c 1
      ENDATA
      """;

  @TempDir Path folder;

  private Task<?, ?> read(String text, Options options) throws IOException {
    return KINBO.read(Files.writeString(folder.resolve("instance"), text), options);
  }

  private Result<?> solve(String text, Options options) throws IOException {
    return KINBO.solve(read(text, options), options).run();
  }

  private static List<?> columns(Result<?> result) {
    return List.copyOf((List<?>) json(result));
  }

  private static <X> Object json(Result<X> result) {
    return result.task().toJson(result.solution()).get("columns");
  }

  @Test
  void tellsTheOrLibraryLayoutsApart() throws IOException {
    SetInstance byColumn = (SetInstance) read(BY_COLUMN, OPTIONS).instance();
    SetInstance byRow = (SetInstance) read(BY_ROW, OPTIONS).instance();
    assertThat(byColumn.matrix().count(Sense.PARTITION)).isEqualTo(3);
    assertThat(byRow.matrix().count(Sense.COVER)).isEqualTo(3);
    for (int column = 0; column < 4; column++) {
      assertThat(byRow.matrix().rowsOf(column)).isEqualTo(byColumn.matrix().rowsOf(column));
      assertThat(byRow.matrix().cost(column)).isEqualTo(byColumn.matrix().cost(column));
    }
    assertThat(columns(solve(BY_COLUMN, OPTIONS))).isEqualTo(List.of(1, 3));
  }

  @Test
  void asksWhenBothLayoutsFitAndTheLinesCannotTell() throws IOException {
    String either = "3 3 1 2 1 2 1 2 2 3 1 2 1 3";
    assertThatThrownBy(() -> read(either, OPTIONS)).hasMessageContaining("--set layout=");
    assertThat(solve(either, OPTIONS.withSetting("layout", "rows")).feasible()).isTrue();
  }

  @Test
  void withNoPartitionItNamesAViolatedRowAndSuggestsCover() throws IOException {
    Result<?> result = solve("3 3\n1 2 1 2\n1 2 2 3\n1 2 1 3\n", OPTIONS);
    assertThat(result.stop()).isEqualTo(Stop.INFEASIBLE);
    assertThat(result.verdict().violations()).singleElement().asString().startsWith("row ");
    assertThat(result.verdict().advice()).contains("rows=cover");
  }

  @Test
  void aTableIsAPartitionUnlessSetOtherwise() throws IOException {
    Result<?> partition = solve(TABLE, OPTIONS);
    assertThat(columns(partition)).isEqualTo(List.of("a", "c"));
    assertThat(partition.objective()).isEqualByComparingTo("6.5");
    assertThat(partition.task().notes()).anyMatch(note -> note.contains("3 partition (assumed"));
    Result<?> cover = solve(TABLE, OPTIONS.withSetting("rows", "cover"));
    assertThat(cover.objective()).isEqualByComparingTo("5");
    assertThat(cover.task().notes()).anyMatch(note -> note.contains("3 cover"));
  }

  @Test
  void elementsMayHoldSpacesWhenMarksPartThem() throws IOException {
    String table = "route,cost,stops\nx,1,New York|Boston\ny,1,New Haven\n";
    assertThat(((SetInstance) read(table, OPTIONS).instance()).matrix().rows()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          NAME        | NAME                    | 5.5
          UP bnd c 1  | FX bnd c 1              | 9
          UP bnd c 1  | UP bnd b 0              | 9
          UP bnd c 1  | BV c                    | 5.5
          rhs r3 1    | rhs r3 1 cost -10       | 15.5
          ROWS        | OBJSENSE MAX/ROWS       | 11.5
          ROWS        | OBJSENSE/ MAXIMIZE/ROWS | 11.5
          cost 2.5    | cost 0.25D+01           | 5.5
          """)
  void readsWhatAnMpsFileMaySay(String from, String to, String optimum) throws IOException {
    Result<?> result = solve(MPS.replace(from, to.replace('/', '\n')), OPTIONS);
    assertThat(result.objective()).isEqualByComparingTo(optimum);
    assertThat(result.stop()).isEqualTo(Stop.OPTIMAL);
  }

  @Test
  void readsFixedMpsWhoseNamesHoldSpaces() throws IOException {
    String fixed =
        """
        NAME          TWO WORDS
        ROWS
         N  COST
         E  ROW 1
        COLUMNS
            COL 1     COST               4.0   ROW 1              1.0
            COL 2     COST               3.0   ROW 1              1.0
        RHS
                      ROW 1              1.0
        BOUNDS
         BV BND       COL 1
         BV BND       COL 2
        ENDATA
        """;
    assertThat(columns(solve(fixed, OPTIONS))).isEqualTo(List.of("COL 2"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          b r3 1     | b r3 4               | column b has the coefficient 4 in row r3
          b r3 1     | b r2 1               | column b lists row r2 twice
          b r3 1     | b r9 1               | line 12
          rhs r3 1   | rhs r3 2             | row r3 has the right-hand side 2
          b r3 1     | b r1 -1              | where others have 1
          'INTORG'   | 'INTEND'             | column *a is continuous
          UP bnd c 1 | LO bnd c 5           | column c has the bound 5
          NAME       | OBJNAME price        | price
          UP bnd c 1 | FR bnd c             | column c has a bound of type FR
          BOUNDS     | RANGES/ rng r2 1     | row r2 has a range
          BOUNDS     | QUADOBJ              | QUADOBJ
          cost 9     | cost NaN             | finite number
          cost 9     | cost 1e300           | too large
          cost 9     | cost 1e-999999999    | exponent
          ENDATA     | * gone               | cut short
          """)
  void refusesAnMpsFileThatIsNotASetProblem(String from, String to, String message) {
    assertThatThrownBy(() -> read(MPS.replace(from, to.replace('/', '\n')), OPTIONS))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3 2/4 1 1/5 2 2 7                  | '7'
          2000000000 1/1 1 1                 | number of rows
          40000000 1/1 1 1                   | promises 40000000 rows
          2 40000000/1 1 1                   | ends after 1
          40000000 1/1 39999999 1            | a row
          3 2/4 2 1 1/5 2 2 3                | listed twice
          2 2/9e17 1 1/9e17 2 2 1            | too large
          2 2/1 1 1/NaN 1 2                  | NaN
          name,cost,elements/a,1,x/a,2,y     | second set is called 'a'
          name,cost,elements/a,1,x/b,2,      | no elements
          """)
  void refusesBrokenFiles(String text, String message) {
    assertThatThrownBy(() -> read(text.replace('/', '\n'), OPTIONS))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void warnsWhenItRoundsCosts() throws IOException {
    Task<?, ?> task = read(TABLE.replace("2.5", "0.30000000000000004"), OPTIONS);
    assertThat(task.warnings()).singleElement().asString().contains("rounded to 9");
  }

  @ParameterizedTest
  @ValueSource(strings = {BY_COLUMN, BY_ROW, TABLE, MPS})
  void aMutatedFileGivesAnInstanceOrAnInputError(String original) throws IOException {
    String[] junk = {
      "", " ", "\n", "-", "0", "7", "1e99", "2147483648", "NaN", "\"", ",", "*", "RHS", "\0"
    };
    SplittableRandom random = new SplittableRandom(1);
    int refused = 0;
    int trials = 120;
    for (int trial = 0; trial < trials; trial++) {
      StringBuilder text = new StringBuilder(original);
      for (int edit = random.nextInt(3); edit >= 0; edit--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(5), junk[random.nextInt(junk.length)]);
      }
      try {
        assertThat(read(text.toString(), OPTIONS).instance()).isInstanceOf(SetInstance.class);
      } catch (InputException expected) {
        refused++;
      }
    }
    assertThat(refused).isBetween(1, trials - 1);
  }
}
