package dev.kinbo.engine.input;

import com.google.common.collect.Iterators;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;

/** Frees a Markdown table of its frame, its emphasis and the prose around it. */
final class Markdown {
  private static final Pattern DASHES = Pattern.compile(":?-+:?");
  private static final Pattern EMPHASIS = Pattern.compile("(\\*\\*|__|`)(.+)\\1");

  private Markdown() {}

  /** Whether the second line with a bar in it is the rule under a header. */
  static boolean isIn(String head) {
    return head.indexOf('|') >= 0
        && head.lines()
            .filter(line -> line.contains("|"))
            .skip(1)
            .limit(1)
            .anyMatch(line -> line.contains("-") && line.matches("[-:| \\t]+"));
  }

  /** Takes rows that were split at bars. */
  static Iterator<Cells> clean(Iterator<Cells> rows) {
    Iterator<Cells> barred = Iterators.filter(rows, row -> row.width() > 1);
    List<Cells> top = new ArrayList<>();
    Iterators.limit(barred, 2).forEachRemaining(top::add);
    boolean framed = top.size() == 2 && top.get(1).get(0).isEmpty();
    top.removeIf(Markdown::isRule);
    return Iterators.transform(Iterators.concat(top.iterator(), barred), row -> bare(row, framed));
  }

  private static boolean isRule(Cells row) {
    return row.values().stream().allMatch(cell -> cell.isEmpty() || DASHES.matcher(cell).matches());
  }

  private static Cells bare(Cells row, boolean framed) {
    List<String> values = new ArrayList<>();
    for (int i = framed && row.get(0).isEmpty() ? 1 : 0; i < row.values().size(); i++) {
      String cell = row.get(i);
      while (cell.endsWith("\\") && i + 1 < row.values().size()) {
        cell = cell.substring(0, cell.length() - 1) + "|" + row.get(++i);
      }
      values.add(EMPHASIS.matcher(cell).replaceFirst("$2"));
    }
    return new Cells(row.line(), values, Math.max(values.size(), row.width() - (framed ? 2 : 0)));
  }
}
