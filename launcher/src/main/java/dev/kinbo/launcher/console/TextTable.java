package dev.kinbo.launcher.console;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Rows of text, all of one length, printed in aligned columns. */
public final class TextTable {
  private final List<String[]> rows = new ArrayList<>();
  private int firstRightAligned = Integer.MAX_VALUE;
  private int lastRightAligned = Integer.MAX_VALUE;

  public TextTable alignRightFrom(int column) {
    firstRightAligned = column;
    return this;
  }

  public TextTable alignRight(int firstColumn, int lastColumn) {
    lastRightAligned = lastColumn;
    return alignRightFrom(firstColumn);
  }

  public void row(String... cells) {
    rows.add(Arrays.stream(cells).map(PrintableWriter::printable).toArray(String[]::new));
  }

  public void print(PrintWriter out, String indent) {
    for (String[] row : rows) {
      StringBuilder line = new StringBuilder(indent);
      for (int column = 0; column < row.length; column++) {
        String padding = " ".repeat(width(column) - row[column].length());
        boolean right = column >= firstRightAligned && column <= lastRightAligned;
        line.append(right ? padding + row[column] : row[column] + padding);
        line.append("  ");
      }
      out.println(line.toString().stripTrailing());
    }
  }

  private int width(int column) {
    return rows.stream().mapToInt(row -> row[column].length()).max().orElse(0);
  }
}
