package dev.kinbo.launcher.console;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** Rows of text, all of one length, printed in aligned columns. */
public final class TextTable {
  private final List<String[]> rows = new ArrayList<>();
  private IntPredicate rightAligned = column -> false;

  public TextTable alignRight(IntPredicate columns) {
    rightAligned = columns;
    return this;
  }

  public void row(String... cells) {
    rows.add(Arrays.stream(cells).map(PrintableWriter::printable).toArray(String[]::new));
  }

  public void print(PrintWriter out, String indent) {
    for (String[] row : rows) {
      StringBuilder line = new StringBuilder(indent);
      for (int column = 0; column < row.length; column++) {
        String padding = " ".repeat(width(column) - row[column].length());
        line.append(rightAligned.test(column) ? padding + row[column] : row[column] + padding);
        line.append("  ");
      }
      out.println(line.toString().stripTrailing());
    }
  }

  private int width(int column) {
    return rows.stream().mapToInt(row -> row[column].length()).max().orElse(0);
  }
}
