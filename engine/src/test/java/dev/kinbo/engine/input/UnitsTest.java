package dev.kinbo.engine.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Row;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each case is a column: its heading and then its cells, parted by "~". */
class UnitsTest extends Fixture {
  private static final Column NAME = Column.optional("name");
  private static final Column SIZE = Column.required("size", "lat", "hours");

  private String read(String column) {
    List<String> numbers = new ArrayList<>();
    for (Row row : open("name;" + column.replace("~", "\n-;")).table(NAME, SIZE)) {
      numbers.add(row.decimal(SIZE).stripTrailingZeros().toPlainString());
    }
    return String.join(" ", numbers);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          size~700 mm~0.5m~1,2 cm~0             | 700 500 12 0
          size (m)~700 mm~2                     | 0.7 2
          size_cm~1 m~2                         | 100 2
          size~[cm]~1 m~2                       | 100 2
          hours~90 min~2~1 h 15 min             | 1.5 2 1.25
          size~1 m~2 ft                         | 1 0.6096
          size~23 1/2~23-1/2~23½~3/4~-1 1/4     | 23.5 23.5 23.5 0.75 -1.25
          size~2' 6"~2'-6 1/2″~3 in.            | 30 30.5 3
          size~$5.00~-$1,234.50~$ 2~7~3 USD     | 5 -1234.5 2 7 3
          size~1.234,50 €~EUR 3~1.200 €         | 1234.5 3 1200
          size~2 pcs~x3~4x~5                    | 2 3 4 5
          lat~60.391° N~S 5,5~12°30'S~1°0′36″N~-3° | 60.391 -5.5 -12.5 1.01 -3
          """)
  void convertsAColumnToOneUnit(String column, String numbers) {
    assertThat(read(column)).isEqualTo(numbers);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          size~700~0.5 m         | some have none
          size~0.5 m~700         | some have none
          size~$5~€4             | one unit
          size~5 kg~4 m          | one unit
          size (kg)~4 m          | one unit
          size~5 parsecs         | finite number
          size~5 mm-8 mm         | finite number
          size~3/4/2020          | finite number
          size~1/0               | finite number
          size~2 5/4             | finite number
          lat~5.3° E             | swapped
          lat~-5° S              | finite number
          """)
  void refusesWhatItCannotConvert(String column, String words) {
    assertThatThrownBy(() -> read(column))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("line", words);
  }

  @Test
  void aTableWithNoHeaderHasOneUnit() {
    assertThat(open("0,2 km\n500 m,0\n").rows())
        .extracting(row -> row.decimal(0) + " " + row.decimal(1))
        .containsExactly("0 2000", "500 0");
  }

  @Test
  void aLetterIsAHemisphereOnlyInAColumnOfCoordinates() {
    Column power = Column.required("power");
    Column lon = Column.required("lon");
    Row row = open("power,lon\n5 W,5 W\n").table(power, lon).iterator().next();
    assertThat(row.decimal(lon)).isEqualByComparingTo("-5");
    assertThatThrownBy(() -> row.decimal(power)).hasMessageContaining("finite number");
  }

  @Test
  void aRowOfNamesIsNotTakenForUnits() {
    assertThat(open("name,size\nm,s\nh,t\n").table(NAME, SIZE)).hasSize(2);
  }

  @Test
  void partsOfACellAreNumbersToo() {
    Row row = open("a,12 km\n").rows().iterator().next();
    assertThat(row.numberIn(" 5.5° W").orElseThrow()).isEqualByComparingTo("-5.5");
    assertThat(row.numberIn("5 km")).isEmpty();
    assertThat(List.of(row.isNumber(1), row.isMeasure(1))).containsExactly(false, true);
  }
}
