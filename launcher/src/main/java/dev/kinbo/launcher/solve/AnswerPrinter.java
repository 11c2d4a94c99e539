package dev.kinbo.launcher.solve;

import dev.kinbo.launcher.console.TextTable;
import dev.kinbo.launcher.report.Table;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Prints a problem's table, with its last column wrapped to the width of a terminal. */
final class AnswerPrinter {
  private static final int LINE_WIDTH = 100;

  /** What the last column gets however wide the others are. */
  private static final int LEAST_WIDTH = 30;

  private AnswerPrinter() {}

  static void print(Table answer, PrintWriter out) {
    int last = answer.headings().size() - 1;
    int taken = IntStream.range(0, last).map(column -> width(answer, column) + 2).sum();
    TextTable table = new TextTable().alignRight(column -> answer.numeric().get(column));
    table.row(answer.headings().toArray(String[]::new));
    for (List<String> row : answer.rows()) {
      String[] cells = row.stream().map(AnswerPrinter::oneLine).toArray(String[]::new);
      for (String line : wrap(cells[last], Math.max(LEAST_WIDTH, LINE_WIDTH - taken))) {
        cells[last] = line;
        table.row(cells);
        Arrays.fill(cells, "");
      }
    }
    out.println();
    out.println(answer.title());
    table.print(out, "  ");
  }

  private static int width(Table table, int column) {
    int widest = table.rows().stream().mapToInt(row -> row.get(column).length()).max().orElse(0);
    return Math.max(widest, table.headings().get(column).length());
  }

  private static String oneLine(String cell) {
    return cell.replaceAll("\\R|\\t", " ");
  }

  /** Breaks after a comma where there is one, so that names stay whole. */
  private static List<String> wrap(String text, int width) {
    List<String> lines = new ArrayList<>();
    String rest = text;
    while (rest.length() > width) {
      int comma = rest.lastIndexOf(", ", width - 1);
      int space = comma > 0 ? comma + 1 : rest.lastIndexOf(' ', width);
      if (space <= 0) {
        break;
      }
      lines.add(rest.substring(0, space));
      rest = rest.substring(space + 1);
    }
    lines.add(rest);
    return lines;
  }
}
