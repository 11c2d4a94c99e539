package dev.kinbo.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinbo.api.InputException;
import dev.kinbo.engine.Task;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutCheckTest {
  private static final String LIST = "name,width,height,quantity;a,2,1,2;b,1,2,2";

  private final Workbench bench;

  LayoutCheckTest(@TempDir Path folder) {
    bench = new Workbench(folder);
  }

  private <X> List<String> violations(Task<?, X> task, String rows) {
    Path file = bench.write("layout.csv", "id,sheet,x,y,width,height,rotated;" + rows);
    return task.check(Workbench.KINBO.solutionFiles().read(task, file).solution()).violations();
  }

  @Test
  void acceptsALayoutThatComesApart() {
    assertThat(
            violations(
                bench.read(LIST, "sheet=4x2"), "a,1,0,0,2,1;a,1,0,1,2,1;b,1,2,0,1,2;b,1,3,0,1,2"))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sheet=3x3          | a,1,0,0,2,1;b,1,2,0,1,2;a,1,1,2,2,1;b,1,0,1,1,2     | no guillotine cut
          sheet=3x3          | a,1,0,0,2,1;a,1,0,0,2,1;b,2,0,0,1,2;b,3,0,0,1,2     | overlap
          sheet=3x3          | a,1,0,0,2,1;b,1,1,0,1,2;a,2,0,0,2,1;b,3,0,0,1,2     | overlap
          sheet=3x3 kerf=1   | a,1,0,0,2,1;a,1,0,1,2,1;b,2,0,0,1,2;b,2,2,0,1,2     | less than a kerf apart
          sheet=3x3          | a,1,2,0,2,1;a,2,0,0,2,1;b,3,0,0,1,2;b,4,0,0,1,2     | crosses the edge
          sheet=4x4 margin=1 | a,1,1,0,2,1;a,2,1,1,2,1;b,3,1,1,1,2;b,4,1,1,1,2     | margin
          sheet=3x3          | a,1,0,0,1,2,yes;a,2,0,0,2,1;b,3,0,0,1,2;b,4,0,0,1,2 | is turned
          sheet=3x3          | a,1,0,0,2,1;b,2,0,0,1,2;b,3,0,0,1,2                 | placed 1 times
          """)
  void namesTheFault(String settings, String rows, String fault) {
    assertThat(violations(bench.read(LIST, settings), rows))
        .singleElement()
        .asString()
        .contains(fault);
  }

  @Test
  void refusesTwoMaterialsOnOneSheet() {
    Task<?, ?> task = bench.read("name,width,height,material;a,1,1,oak;b,1,1,ash", "sheet=3x3");
    assertThat(violations(task, "a,1,0,0,1,1;b,1,1,0,1,1"))
        .singleElement()
        .asString()
        .contains("differs in material");
  }

  @Test
  void refusesMoreSheetsThanTheStockHas() {
    Task<?, ?> task = bench.withStock("name,width,height,qty;a,1,1,2", "width,height,count;3,3,1");
    assertThat(violations(task, "a,1,0,0,1,1;a,2,0,0,1,1"))
        .singleElement()
        .asString()
        .contains("takes 2 sheets of 3 x 3, and the stock has 1");
  }

  @Test
  void refusesAPieceOfAnotherSize() {
    assertThatThrownBy(() -> violations(bench.read(LIST, "sheet=3x3"), "a,1,0,0,1,1"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("line 2", "no piece 'a' of 1 x 1");
  }
}
