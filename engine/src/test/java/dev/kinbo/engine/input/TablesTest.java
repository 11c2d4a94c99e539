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
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest extends Fixture {
  private static final Column NAME = Column.optional("name", "id");
  private static final Column COST = Column.required("cost", "unit price");

  private List<String> read(String text) {
    List<String> rows = new ArrayList<>();
    for (Row row : open(text).table(NAME, COST)) {
      rows.add(row.text(NAME) + "=" + row.decimal(COST).stripTrailingZeros().toPlainString());
    }
    return rows;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,cost\na,1.5\nb,1234\n",
        "\uFEFFName;COST\r\na;1,5\r\nb;1234",
        "cost\tname\r1.5\ta\r1234\tb\r",
        "Prices, by name;;\n;;\nID;Unit_Price (EUR);note\na;1,5;x\n;;\n\nb;1.234;\n",
        "sep=|\nname|cost\na|1.5\nb|1'234\n",
        "\"name\",\"cost\"\n\"a\",\"1,5\"\n\"b\",\"1 234,0\"\n",
        " name , cost \n \"a\" , 1.5 \n# a remark\nb\u00a0, \"1,234\" \n",
        "id,name,cost,\n1,a,15e-1,\n2,b,１２３４,\n",
        "name   cost\na      1.5\nb      1234\n",
        "cost\nname,cost\na,1.5\nb,1234\n"
      })
  void readsTheSameTableHoweverItWasSaved(String text) {
    assertThat(read(text)).containsExactly("a=1.5", "b=1234");
    assertThat(warnings).isEmpty();
  }

  @Test
  void followsTheDelimiterWhereNoNumberShowsItsMark() {
    assertThat(read("name;cost\na;1,234")).containsExactly("a=1.234");
    assertThat(read("name,cost\na,1.234")).containsExactly("a=1.234");
    assertThat(warnings).isEmpty();
    assertThat(read("name\tcost\na\t1.234\nb\t2.345")).containsExactly("a=1.234", "b=2.345");
    assertThat(warnings).singleElement().asString().contains("decimal-mark");
  }

  @ParameterizedTest
  @ValueSource(strings = {"name;cost\na;1.234", "name,cost\na,\"1,234\"", "name\tcost\na\t1,234"})
  void namesTheOptionThatSettlesAnAmbiguousNumber(String text) {
    assertThatThrownBy(() -> read(text)).hasMessageContainingAll("line 2", "--set decimal-mark=");
    options.put("decimal-mark", text.contains("1.234") ? "comma" : "point");
    assertThat(read(text)).containsExactly("a=1234");
  }

  @Test
  void refusesWhatItWouldMisread() {
    assertRefused("name,cost\na,1,5\n", "line 2", "3 cells");
    assertRefused("name,cost,cost\na,1,5\n", "line 1", "two columns");
    assertRefused("name,weight\na,1\n", "line 1", "cost or unit price");
    assertRefused("a,1\n", "no header", "cost");
    assertRefused("name,cost\na,1\n\nb,\n", "line 4", "empty");
    assertRefused("name,cost\na,NaN\n", "line 2", "NaN");
    assertRefused("name,cost\na,1e9999\n", "line 2", "1e9999");
    assertRefused("cost,name\n1,a\n2,\"b\n3,c\n", "line 3", "quotation mark");
    assertRefused("cost,name\n1," + "a".repeat(Limits.RECORD_CHARS + 1), "line 2", "limit");
  }

  private void assertRefused(String text, String... words) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void warnsOfALastRowThatLooksLikeATotal() {
    assertThat(read("name,cost\nsum,1\nb,2\nTotal:,3\n")).hasSize(3);
    assertThat(warnings).singleElement().asString().contains("line 4", "total");
  }

  @Test
  void doesNotTakeASentenceForAHeader() {
    assertThat(open("COMMENT the cost of each name\n1 2\n").hasTable(NAME, COST)).isFalse();
    assertThat(open("\"never closed\n").hasTable(NAME, COST)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,1.5\n2.5,0",
        "0;1,5\n2,5;0",
        "0,0;1,5\n2,5;0,0",
        "0\t1,5\n2,5\t0",
        "0  1.5\n2.5  0",
        "0, 1.5\n2.5, 0"
      })
  void findsTheDelimiterOfATableWithNoHeader(String text) {
    assertThat(open(text).rows())
        .extracting(row -> row.size() + ":" + row.decimal(0).add(row.decimal(1)))
        .containsExactly("2:1.5", "2:2.5");
  }

  @Test
  void readsFlagsAndWholeNumbers() {
    Column turn = Column.required("turn");
    assertThat(open("turn,cost\nYes,1\nFALSE,2.0\n,3").table(turn, COST))
        .extracting(row -> row.flag(turn) + " " + row.integer(COST, 1, 3))
        .containsExactly("true 1", "false 2", "false 3");
    Row row = open("turn,cost\nmaybe,1.5").table(turn, COST).iterator().next();
    assertThatThrownBy(() -> row.flag(turn)).hasMessageContaining("yes or no");
    assertThatThrownBy(() -> row.integer(COST, 1, 3)).hasMessageContaining("whole number");
  }
}
