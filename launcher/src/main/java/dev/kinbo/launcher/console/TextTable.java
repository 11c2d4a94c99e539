package dev.kinbo.launcher.console;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** Rows of text, all of one length, printed in aligned columns. */
public final class TextTable {
  private final List<String[]> rows = new ArrayList<>();
  private int firstRightAligned = Integer.MAX_VALUE;

  public TextTable alignRightFrom(int column) {
    firstRightAligned = column;
    return this;
  }

  public void row(String... cells) {
    rows.add(cells);
  }

  public void print(PrintWriter out, String indent) {
    for (String[] row : rows) {
      StringBuilder line = new StringBuilder(indent);
      for (int column = 0; column < row.length; column++) {
        String padding = " ".repeat(width(column) - row[column].length());
        line.append(column < firstRightAligned ? row[column] + padding : padding + row[column]);
        line.append("  ");
      }
      out.println(line.toString().stripTrailing());
    }
  }

  private int width(int column) {
    return rows.stream().mapToInt(row -> row[column].length()).max().orElse(0);
  }
}
