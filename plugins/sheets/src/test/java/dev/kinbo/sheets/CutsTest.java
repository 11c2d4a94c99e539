package dev.kinbo.sheets;

import static dev.kinbo.sheets.Workbench.KINBO;
import static dev.kinbo.sheets.Workbench.list;
import static dev.kinbo.sheets.Workbench.number;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kinbo.api.io.Canvas;
import dev.kinbo.api.io.Report;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the person at the saw is given. */
class CutsTest {
  private record Panel(double sheet, double left, double bottom, double right, double top) {
    static Panel of(Map<?, ?> fields, double x, double y) {
      return new Panel(
          number(fields, "sheet"), x, y, x + number(fields, "width"), y + number(fields, "height"));
    }

    static Panel of(Map<?, ?> fields) {
      return of(fields, number(fields, "x"), number(fields, "y"));
    }

    Panel mirroredIf(boolean mirrored) {
      return mirrored
          ? new Panel(
              sheet, /* left= */ bottom, /* bottom= */ left, /* right= */ top, /* top= */ right)
          : this;
    }
  }

  private static Result<?> cabinet(String settings) {
    return Workbench.solve(
        KINBO.read(Workbench.CABINET, Workbench.with("sheet=1220x2440 " + settings)));
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "3.5, 0", "3, 10", "4, 2"})
  void theCutsInTheirOrderFreeEveryPieceAndTheOffcut(double kerf, int margin) {
    Result<?> result = cabinet("kerf=" + kerf + " margin=" + margin);
    List<Panel> panels = new ArrayList<>();
    list(result, "sheets").forEach(sheet -> panels.add(Panel.of(sheet, 0, 0)));
    list(result, "cuts").forEach(cut -> saw(panels, cut, kerf));
    assertThat(list(result, "placements"))
        .hasSize(30)
        .allMatch(piece -> panels.remove(Panel.of(piece)));
    assertThat(panels)
        .contains(Panel.of((Map<?, ?>) Workbench.json(result).getOrDefault("offcut", Map.of())));
  }

  /** Fails unless the cut runs from edge to edge of a panel that is there by now. */
  private static void saw(List<Panel> panels, Map<String, Object> cut, double kerf) {
    boolean mirrored = "horizontal".equals(cut.get("direction"));
    double at = number(cut, "at");
    Panel panel =
        panels.stream()
            .map(each -> each.mirroredIf(mirrored))
            .filter(each -> each.sheet() == number(cut, "sheet"))
            .filter(each -> each.bottom() == number(cut, "from") && each.top() == number(cut, "to"))
            .filter(each -> each.left() < at + kerf && at < each.right())
            .findFirst()
            .orElseThrow(() -> new AssertionError("No panel for " + cut));
    panels.remove(panel.mirroredIf(mirrored));
    panels.add(
        new Panel(panel.sheet(), panel.left(), panel.bottom(), at, panel.top())
            .mirroredIf(mirrored));
    panels.add(
        new Panel(panel.sheet(), at + kerf, panel.bottom(), panel.right(), panel.top())
            .mirroredIf(mirrored));
  }

  @Test
  void eachSheetHasAPageWithItsPiecesLabelledAndItsCuts() {
    Result<?> result = cabinet("kerf=3");
    Transcript transcript = new Transcript();
    report(result, transcript);
    int sheets = result.objective().intValue();
    assertThat(transcript.lines.get(0)).isEqualTo("Sheets");
    assertThat(transcript.lines).contains("Sheet 1 of " + sheets, "1 side 560 × 720");
    assertThat(transcript.lines).filteredOn(line -> line.contains("×")).hasSize(30);
    assertThat(transcript.lines).filteredOn(line -> line.matches("Parts|Cuts")).hasSize(2 * sheets);
  }

  private static <X> void report(Result<X> result, Report report) {
    report(result.task(), result.solution(), report);
  }

  private static <I, X> void report(Task<I, X> task, X solution, Report report) {
    task.problem().report(task.instance(), solution, report);
  }

  private static final class Transcript implements Report, Canvas {
    final List<String> lines = new ArrayList<>();

    @Override
    public void page(String heading) {
      lines.add(heading);
    }

    @Override
    public void picture(Consumer<Canvas> drawing) {
      drawing.accept(this);
    }

    @Override
    public void table(String title, List<String> headings, int rows, IntFunction<List<?>> row) {
      assertThat(row.apply(rows - 1)).hasSameSizeAs(headings);
      lines.add(title);
    }

    @Override
    public void piece(
        double x,
        double y,
        double width,
        double height,
        int color,
        int number,
        String name,
        String size) {
      lines.add(number + " " + name + " " + size);
    }

    @Override
    public String unitOf(String column) {
      return "";
    }

    @Override
    public void text(String text) {}

    @Override
    public void box(double x, double y, double width, double height, int color, String label) {}

    @Override
    public void dot(double x, double y, String label) {}

    @Override
    public void line(double[] x, double[] y, int color) {}

    @Override
    public void caption(String text) {}
  }
}
