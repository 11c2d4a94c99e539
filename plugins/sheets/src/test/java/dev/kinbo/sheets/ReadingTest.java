package dev.kinbo.sheets;

import static dev.kinbo.sheets.Workbench.BRIEF;
import static dev.kinbo.sheets.Workbench.KINBO;
import static dev.kinbo.sheets.Workbench.list;
import static dev.kinbo.sheets.Workbench.number;
import static dev.kinbo.sheets.Workbench.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinbo.api.InputException;
import dev.kinbo.engine.Result;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingTest {
  private final Workbench bench;

  ReadingTest(@TempDir Path folder) {
    bench = new Workbench(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "width,height;4,5",
        "L,W,Qty;4,5,2",
        "2;10;4 5;3 3",
        "{\"Objects\":[{\"Length\":10}],\"Items\":[{\"Length\":4,\"Height\":5}]}"
      })
  void aCutListGoesToPackingUnlessASheetIsGiven(String list) {
    assertThat(bench.read(list, "width=10").problem().id()).isEqualTo("packing");
    assertThat(bench.read(list, "sheet=10x10").problem().id()).isEqualTo("sheets");
  }

  @Test
  void itemsTakeTheirSheetFromBinsOnlyWhenAsked() {
    bench.write("x_bins.csv", "ID,WIDTH,HEIGHT;0,10,6");
    Path items = bench.write("x_items.csv", "ID,WIDTH,HEIGHT,COPIES;0,5,6,5");
    assertThat(KINBO.read(items, BRIEF).problem().id()).isEqualTo("packing");
    Result<?> result = solve(KINBO.read(items, BRIEF.withProblem("sheets")));
    assertThat(result.objective()).isEqualByComparingTo("3");
    assertThat(result.task().objective().name()).isEqualTo("sheets");
  }

  @ParameterizedTest
  @CsvSource({
    "1220x2440, 1220",
    "1x2yards, 914.4",
    "1.22X2.44m, 1220",
    "4ft×8ft, 1219.2",
    "48x96in, 1219.2"
  })
  void aSheetIsReadInTheUnitOfTheList(String size, double width) {
    Result<?> result = solve(bench.read("width (mm),length (mm);100,200", "sheet=" + size));
    assertThat(number(list(result, "sheets").get(0), "width")).isEqualTo(width);
  }

  @Test
  void aStockTableIsReadInTheUnitsOfTheList() {
    Result<?> result =
        solve(
            bench.withStock(
                "width (mm),length (mm),thickness (mm);100,200,18",
                "width (cm),length (cm),thickness (cm),price;50,50,1.2,$1;20,30,1.8,$2.50"));
    assertThat(result.objective()).isEqualByComparingTo("2.5");
    assertThat(number(list(result, "sheets").get(0), "height")).isEqualTo(300);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          name,width,height;top,11,20         | sheet=10x10          | piece 'top' (11 x 20) fits no sheet
          name,width,height;top,20,5          | sheet=10x20          | --set rotate=true
          name,width,height,grain;top,20,5,yes| sheet=10x20 rotate=true | its grain forbids
          name,width,height;top,10,5          | sheet=10x20 margin=1 | with margins of 1
          width,height;1,1                    | sheet=10             | as in 1220x2440
          width,height;1,1                    | sheet=9x9kg          | as in 1220x2440
          width,height;1,1e30                 | sheet=9x9            | too large
          width,height;1,1                    | sheet=0x10           | above 0
          width,height;1,1                    | sheet=1x1 stock=s.csv| not both
          width,height;1,1                    | stock=s.csv          | no file s.csv beside list.csv
          width,height;1,-1                   | sheet=9x9            | line 2
          width,height,qty;1,1,0              | sheet=9x9            | nothing to pack
          """)
  void refusesABadList(String list, String settings, String message) {
    assertThatThrownBy(() -> bench.read(list, settings))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          width,height,count;10,10,2       | too little stock of oak: the pieces need at least 3 sheets, and the stock has 2
          width,height,count;6,6,1;1,1,9   | of the pieces
          width,height,count;10,10,0       | has no sheets
          width,height,material;10,10,ash  | no sheet of oak
          width,height,price;10,10,-1      | stock.csv, line 2
          width,height;10,0                | stock.csv, line 2
          width,height,count;10,10,some    | stock.csv, line 2
          """)
  void refusesBadStock(String stock, String message) {
    assertThatThrownBy(() -> bench.withStock("width,height,qty,material;6,6,3,oak", stock))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void asksForTheSheet() {
    Path list = bench.write("list.csv", "width,height;1,1");
    assertThatThrownBy(() -> KINBO.read(list, BRIEF.withProblem("sheets")))
        .hasMessageContaining("--set sheet=1220x2440");
  }
}
