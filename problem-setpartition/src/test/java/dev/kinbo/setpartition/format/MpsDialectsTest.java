package dev.kinbo.setpartition.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinbo.engine.Result;
import dev.kinbo.engine.Stop;
import dev.kinbo.setpartition.Selection;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** MPS as modeling tools write it. */
class MpsDialectsTest extends SolvedFiles {
  /** Its partitions are c, for 5, and a with b, for 7. */
  private static final String MODEL =
      "NAME m~ROWS~ N obj~ E r~ E s~ N free~COLUMNS~ M 'MARKER' 'INTORG'~ a obj 3 r 1~ b obj 4 s 1"
          + "~ c obj 5 r 1~ c s 1~ M 'MARKER' 'INTEND'~RHS~ rhs r 1 s 1~BOUNDS~ENDATA";

  private static final String COVER = MODEL.replace(" E ", " G ");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          NAME m  | *SENSE:Maximize~NAME m              | 7
          NAME m  | *SENSE:Minimize~NAME m              | 5
          NAME m  | *SENSE:Maximize~NAME m~OBJSENSE MIN | 5
          c s 1   | c s 1 $ a remark~ d r 0 $ empty column | 5
          N free  | N free $ unused                     | 5
          BOUNDS  | BOUNDS~ PL bnd a~ PL bnd c          | 5
          BOUNDS  | BOUNDS~ UP bnd c 8~ LO bnd a 0      | 5
          BOUNDS  | BOUNDS~ UP one c 1~ UP two c 0~ FR two a | 5
          BOUNDS  | ` other r 0~BOUNDS`                 | 5
          """,
      quoteCharacter = '`')
  void readsADialect(String from, String to, String optimum) {
    Result<Selection> result = solve(MODEL.replace(from, to));
    assertThat(result.objective()).isEqualByComparingTo(optimum);
    assertThat(result.stop()).isEqualTo(Stop.OPTIMAL);
  }

  @Test
  void theSettingOverridesTheFilesSense() {
    assertThat(solve(MODEL, "sense=max").objective()).isEqualByComparingTo("7");
    assertThat(solve("*SENSE:Maximize~" + MODEL, "sense=minimize").objective())
        .isEqualByComparingTo("5");
  }

  @ParameterizedTest
  @CsvSource({"E, 7", "L, 12", "G, 7"})
  void aNegatedRowTurnsRound(String type, String greatest) {
    String negated =
        MODEL
            .replace(" E ", " " + type + " ")
            .replace(" 1", " -1")
            .replace("BOUNDS", "BOUNDS~ BV a~ BV b~ BV c");
    assertThat(solve(negated, "sense=max").objective()).isEqualByComparingTo(greatest);
  }

  @ParameterizedTest
  @CsvSource({"E, 1, 7", "L, 1, 7", "G, 1, 5", "G, -1, 7", "L, -1, 5"})
  void aRowWithZeroOnTheRightForbidsItsColumnsOrAsksNothing(
      String type, String sign, String optimum) {
    String text = MODEL.replace("N free", type + " ban").replace("c s 1", "c s 1 ban " + sign);
    assertThat(solve(text).objective()).isEqualByComparingTo(optimum);
  }

  @Test
  void anIntegerThatWouldExceedOneIsNeverCalledOptimal() {
    String pays = COVER.replace("obj 3", "obj -3");
    Result<Selection> unstated = solve(pays);
    assertThat(unstated.objective()).isEqualByComparingTo("1");
    assertThat(unstated.stop()).isNotEqualTo(Stop.OPTIMAL);
    assertThat(unstated.bound()).isEmpty();
    assertThat(solve(pays.replace("BOUNDS", "BOUNDS~ LO b a 0~ UP b a 1")).stop())
        .isEqualTo(Stop.OPTIMAL);
    assertThatThrownBy(() -> task(pays.replace("BOUNDS", "BOUNDS~ LO b a 0")))
        .hasMessageContainingAll("column a", "bound");
    assertThatThrownBy(() -> task(COVER.replace("BOUNDS", "BOUNDS~ PL b a"), "sense=max"))
        .hasMessageContaining("column a");
  }

  @Test
  void roundedCostsAreNeverCalledOptimal() {
    Result<Selection> result = solve(MODEL.replace("obj 5", "obj 6.9999999999999"));
    assertThat(result.stop()).isEqualTo(Stop.FINISHED);
    assertThat(result.bound().orElseThrow()).isLessThan(new BigDecimal("6.9999999999999"));
  }

  @Test
  void tinyCostsKeepTheirDigits() {
    Result<Selection> result = solve(MODEL.replaceAll("obj (\\d)", "obj $1e-12"));
    assertThat(result.objective()).isEqualByComparingTo("5e-12");
    assertThat(result.stop()).isEqualTo(Stop.OPTIMAL);
  }
}
