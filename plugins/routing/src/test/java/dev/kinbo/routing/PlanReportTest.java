package dev.kinbo.routing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kinbo.api.io.Canvas;
import dev.kinbo.api.io.Report;
import dev.kinbo.engine.Task;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlanReportTest {
  @TempDir Path folder;

  /** A line for each heading, text and row. */
  private record Transcript(List<String> lines) implements Report {
    @Override
    public void page(String heading) {
      lines.add("# " + heading);
    }

    @Override
    public void text(String text) {
      lines.add(text);
    }

    @Override
    public void picture(Consumer<Canvas> drawing) {}

    @Override
    public void table(String title, List<String> headings, int rows, IntFunction<List<?>> row) {
      for (int index = 0; index < rows; index++) {
        lines.add(row.apply(index).stream().map(String::valueOf).collect(joining("|")));
      }
    }

    @Override
    public String unitOf(String column) {
      return "";
    }
  }

  private static <I, X> List<String> report(Task<I, X> task, String... routes) {
    Transcript transcript = new Transcript(new ArrayList<>());
    task.problem().report(task.instance(), Workbench.plan(task, routes), transcript);
    return transcript.lines();
  }

  @Test
  void eachRouteHasAPageWithItsTimetable() {
    String stops =
        """
        name,x (km),y (km),demand,opens,closes,service,skip price
        yard,0,0,,08:00,,,
        mill,10,0,2,,08:05,5,
        farm,20,0,3,09:00,10:00,5,
        shop,0,30,1,,,,
        hut,90,90,1,,,,4
        """;
    assertThat(report(new Workbench(folder).table(stops, "speed=60"), "mill farm", "shop"))
        .containsSubsequence(
            "1|08:00|09:25|5|40.00|mill, farm",
            "2|08:00|09:00|1|60.00|shop",
            "skipped|||||hut",
            "# Vehicle 1",
            "2 stops, over a distance of 40.00 km.",
            "|yard||||08:00||5||",
            "1|mill|by 08:05|08:10||08:15|2|3|10.00|late",
            "2|farm|09:00-10:00|08:25|35|09:05|3|0|10.00|",
            "|yard||09:25|||||20.00|",
            "# Vehicle 2");
  }

  @Test
  void anInstanceWithNoTimesShowsNone() {
    Task<?, ?> task = new Workbench(folder).table("name,x,y,demand\nyard,0,0,\nmill,30,40,2\n");
    assertThat(report(task, "mill")).contains("1|||2|100.00|mill", "1|mill|||||2|0|50.00|");
  }
}
