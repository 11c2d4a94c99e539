package dev.kinbo.setpartition.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinbo.setpartition.SetInstance;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which tables give sets. */
class SetTablesTest extends SolvedFiles {
  private String sets(String text, String... settings) {
    SetInstance instance = task(text, settings).instance();
    return IntStream.range(0, instance.matrix().columns())
        .mapToObj(column -> String.join("+", instance.elementsOf(column)))
        .collect(Collectors.joining(" / "));
  }

  private static String table(String... cells) {
    return IntStream.range(0, cells.length)
        .mapToObj(i -> "s" + i + ",1,\"" + cells[i].replace("\"", "\"\"") + "\"")
        .collect(Collectors.joining("~", "name,cost,elements~", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          [1, 2]                  # [2]             # 1+2 / 2
          {1,2}                   # {2}             # 1+2 / 2
          (1, 2)                  # (2,)            # 1+2 / 2
          [1 2]                   # 2               # 1+2 / 2
          frozenset({1, 2})       # frozenset({2})  # 1+2 / 2
          ['New York', 'a, b']    # ["O'Hare"]      # New York+a, b / O'Hare
          ['New York' 'Rome']     # ['Rome']        # New York+Rome / Rome
          c("a", "b")             # b               # a+b / b
          [(1, 2), (2, 3)]        # [(2, 3)]        # (1, 2)+(2, 3) / (2, 3)
          (1,2) (2,3)             # (2,3)           # (1,2)+(2,3) / (2,3)
          A -> B -> C             # B               # A+B+C / B
          A->B                    # B               # A+B / B
          New York → Rome         # New York        # New York+Rome / New York
          A - B                   # B               # A+B / B
          A->B B->C               # B->C            # A->B+B->C / B->C
          A -> B; B -> C          # B -> C          # A -> B+B -> C / B -> C
          F-1 F-2                 # F-2             # F-1+F-2 / F-2
          O'Hare d'Or             # d'Or            # O'Hare+d'Or / d'Or
          """)
  void splitsAList(String first, String second, String expected) {
    assertThat(sets(table(first, second))).isEqualTo(expected);
    assertThat(task(table(first, second)).warnings()).isEmpty();
  }

  @Test
  void hyphensPartElementsOnlyIfTheFileShowsIt() {
    assertThat(sets(table("A-B", "B-C-D"))).isEqualTo("A+B / B+C+D");
    assertThat(sets(table("A-B", "B"))).isEqualTo("A+B / B");
    assertThat(task(table("A-B", "B")).warnings()).singleElement().asString().contains("A-B");
    assertThat(sets(table("A-B", "B"), "separator=space")).isEqualTo("A-B / B");
    assertThat(sets(table("A-B", "B-C"))).isEqualTo("A-B / B-C");
    assertThat(task(table("A-B", "B-C")).warnings())
        .singleElement()
        .asString()
        .contains("separator=-");
    assertThat(sets(table("A-B", "B-C"), "separator=-")).isEqualTo("A+B / B+C");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,cost,elements,~p,4,a,b~q,3,c,~r,9,c,d~s,1,d,",
        "duty,Leg 1,Leg 2,cost~p,a,b,$4~q,c,,$3~r,c,d,$9~s,d,NA,$1",
        "duty,cost,stop_1,stop_2~p,4,a,b~q,3,c~r,9,c,d~s,1,d",
        "duty,cost,legs,leg1,leg2~p,4,2,a,b~q,3,1,c~r,9,2,c,d~s,1,1,d",
        "duty,cost,a,b,c,d~p,4,1,1,0,0~q,3,0,0,1,0~r,9,0,0,1,1~s,1,0,0,0,1",
        ",a,b,c,d,Cost (EUR)~p,x,x,,,4~q,,,x,,3~r,,,x,x,9~s,,,,x,1",
        ",p,q,r,s~a,1,0,0,0~b,1,0,0,0~c,0,1,1,0~d,0,0,1,1~Cost,4,3,9,1"
      })
  void readsLegsAndMarks(String text) {
    assertThat(sets(text)).isEqualTo("a+b / c / c+d / d");
    assertThat(solve(text).objective()).isEqualByComparingTo("8");
    assertThat(task(text).warnings()).isEmpty();
  }

  @Test
  void marksNeedNeitherNamesNorCosts() {
    assertThat(sets("a,b,c~1,1,0~0,0,1")).isEqualTo("a+b / c");
    assertThat(solve("duty,Total cost,a,b~p,4,1,1~q,3,0,1").objective()).isEqualByComparingTo("4");
  }

  @Test
  void aListThatIsNeverClosedSpoilsNoOther() {
    assertThat(sets(table("[1, 2]", "[2, 3"))).startsWith("1+2 / ");
    assertThat(task(table("[1, 2]", "[2, 3")).warnings())
        .singleElement()
        .asString()
        .contains("set 2");
  }

  @Test
  void marksUnderNumberedLegsAreMarks() {
    assertThat(sets("duty,cost,task1,task2~p,4,1,1~q,3,0,1")).isEqualTo("task1+task2 / task2");
  }

  @Test
  void theLinesOfATableOfMarksMayBeElements() {
    String text = "site,p,q,r~a,1,1,0~b,0,1,1";
    assertThat(sets(text)).isEqualTo("p+q / q+r");
    assertThat(sets(text, "layout=rows")).isEqualTo("a / a+b / b");
  }

  @Test
  void aSlipAmongMarksIsAnError() {
    assertThatThrownBy(() -> task("duty,cost,a,b~p,4,1,0~q,3,2,1~r,3,0,1"))
        .hasMessageContainingAll("line 3", "'2'");
  }

  @Test
  void remarksUnderNoHeadingAreNoElements() {
    assertThat(sets("name,cost,elements,~p,4,a b,late~q,3,b,")).isEqualTo("a+b / b");
  }

  @Test
  void withNoCostTheFewestSetsWin() {
    assertThat(solve("name,elements~p,a b~q,b c~r,a~s,c", "rows=cover").objective())
        .isEqualByComparingTo("2");
    assertThat(task("name,hours,elements~p,7.5,a b~q,8,b").warnings())
        .singleElement()
        .asString()
        .contains("cost=hours");
  }

  @Test
  void aDepotAtBothEndsIsNoElement() {
    String routes = table("0 1 2 0", "0 3 0", "0 2 0");
    assertThat(solve(routes).objective()).isEqualByComparingTo("2");
    assertThat(task(routes).warnings()).singleElement().asString().contains("depot");
    assertThat(sets(routes)).isEqualTo("0+1+2+0 / 0+3+0 / 0+2+0");
    assertThat(solve(routes, "depot=none").feasible()).isFalse();
    String open = table("0 1 2", "0 3", "0 2");
    assertThat(task(open).warnings()).singleElement().asString().contains("depot=0");
    assertThat(solve(open, "depot=0").feasible()).isTrue();
  }

  @Test
  void aPackingAsksToBeMaximized() {
    String text = table("a b", "a", "b");
    assertThat(task(text, "rows=pack").warnings()).singleElement().asString().contains("sense=max");
    assertThat(solve(text, "rows=pack", "sense=max").objective()).isEqualByComparingTo("2");
  }
}
