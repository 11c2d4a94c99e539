package dev.kinbo.setpartition.format;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.io.Source;
import dev.kinbo.api.io.Tokens;
import dev.kinbo.setpartition.Sense;
import dev.kinbo.setpartition.SetBuilder;
import dev.kinbo.setpartition.SetInstance;
import dev.kinbo.setpartition.SetMatrix;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The two layouts of Beasley's OR-Library. Both start with the numbers of rows and columns, and
 * nothing marks which follows, so both are tried. If both fit, the line breaks decide.
 */
public final class OrLibraryFormat extends Format<SetInstance> {
  private static final Pattern START = Pattern.compile("\\s*+\\d++\\s++\\d++\\s++[-+.\\d]");

  /** A header may promise this many rows beyond those that the columns could hold. */
  private static final int SPARE_ROWS = 10_000;

  /** One layout's outcome, and whether each of its lists started on a line of its own. */
  private record ParsedFile(SetBuilder builder, boolean followsLines) {}

  public OrLibraryFormat() {
    super(
        "or-library",
        "OR-Library set files, by column or by row",
        SetInstance.class,
        ListedBy.PARAMETER);
  }

  @Override
  public Match detect(Source source) {
    return START.matcher(source.head()).lookingAt() ? Match.PLAUSIBLE : Match.NO;
  }

  @Override
  public SetInstance read(Source source, Context context) {
    SetBuilder builder =
        switch (context.settings().get(ListedBy.PARAMETER)) {
          case COLUMNS -> byColumn(source.tokens()).builder;
          case ROWS -> byRow(source.tokens()).builder;
          case AUTO -> eitherWay(source);
        };
    return builder.sensesAssumed().build(context::warn);
  }

  private static SetBuilder eitherWay(Source source) {
    Tokens asColumns = source.tokens();
    Tokens asRows = source.tokens();
    ParsedFile byColumn;
    try {
      byColumn = byColumn(asColumns);
    } catch (InputException columnFault) {
      try {
        return byRow(asRows).builder;
      } catch (InputException rowFault) {
        boolean meantByRow = !startsWithAColumn(source) && asRows.line() > asColumns.line();
        throw meantByRow ? rowFault : columnFault;
      }
    }
    ParsedFile byRow;
    try {
      byRow = byRow(asRows);
    } catch (InputException onlyByColumn) {
      return byColumn.builder;
    }
    if (byColumn.followsLines != byRow.followsLines) {
      return byColumn.followsLines ? byColumn.builder : byRow.builder;
    }
    throw new InputException(
        source.name()
            + " can be read by column or by row. Choose with --set layout=columns or --set"
            + " layout=rows.");
  }

  /** Whether the line below the header has the shape of a cost, a count and that many rows. */
  private static boolean startsWithAColumn(Source source) {
    String line =
        source.head().lines().filter(text -> !text.isBlank()).skip(1).findFirst().orElse("");
    String[] words = line.strip().split("\\s+", -1);
    return words.length > 2 && words[1].equals(Integer.toString(words.length - 2));
  }

  private static ParsedFile byColumn(Tokens tokens) {
    int rows = tokens.nextInt("the number of rows", 1, SetBuilder.MOST);
    int columns = tokens.nextInt("the number of columns", 1, SetBuilder.MOST);
    SetBuilder builder = new SetBuilder();
    long entries = 0;
    boolean followsLines = true;
    for (int column = 0; column < columns; column++) {
      followsLines &= !tokens.hasNextOnLine();
      expectMore(tokens, column, columns, "column");
      BigDecimal cost = tokens.nextDecimal("a column's cost");
      int[] members = members(tokens, "the number of rows in a column", "a row", rows);
      builder.addColumn(cost, members);
      entries += members.length;
    }
    expectEnd(tokens, columns, "column");
    if (rows > entries + SPARE_ROWS) {
      throw tokens.error(
          "the header promises %d rows, but the columns hold at most %d. Correct the header."
              .formatted(rows, entries));
    }
    for (int row = 0; row < rows; row++) {
      builder.addRow(Sense.PARTITION);
    }
    return new ParsedFile(builder, followsLines);
  }

  private static ParsedFile byRow(Tokens tokens) {
    int rows = tokens.nextInt("the number of rows", 1, SetBuilder.MOST);
    int columns = tokens.nextInt("the number of columns", 1, SetBuilder.MOST);
    List<BigDecimal> costs = new ArrayList<>();
    while (costs.size() < columns) {
      expectMore(tokens, costs.size(), columns, "cost");
      costs.add(tokens.nextDecimal("a column's cost"));
    }
    SetBuilder builder = new SetBuilder();
    List<int[]> columnsOf = new ArrayList<>();
    boolean followsLines = true;
    while (columnsOf.size() < rows) {
      followsLines &= !tokens.hasNextOnLine();
      expectMore(tokens, columnsOf.size(), rows, "row");
      columnsOf.add(members(tokens, "the number of columns in a row", "a column", columns));
      builder.addRow(Sense.COVER);
    }
    expectEnd(tokens, rows, "row");
    int[][] rowsOf = SetMatrix.transpose(columnsOf.toArray(int[][]::new), columns);
    for (int column = 0; column < columns; column++) {
      builder.addColumn(costs.get(column), rowsOf[column]);
    }
    return new ParsedFile(builder, followsLines);
  }

  /** Reads a count and that many distinct numbers from 1, and returns them counted from 0. */
  private static int[] members(Tokens tokens, String whatCount, String what, int limit) {
    int count = tokens.nextInt(whatCount, 0, limit);
    int[] members = new int[Math.min(count, 1024)];
    for (int index = 0; index < count; index++) {
      if (index == members.length) {
        members = Arrays.copyOf(members, Math.min(count, 2 * index));
      }
      members[index] = tokens.nextInt(what, 1, limit) - 1;
    }
    int[] sorted = members.clone();
    Arrays.sort(sorted);
    for (int index = 1; index < count; index++) {
      if (sorted[index] == sorted[index - 1]) {
        throw tokens.error(
            "%s, %d, is listed twice. Remove one.".formatted(what, sorted[index] + 1));
      }
    }
    return members;
  }

  private static void expectMore(Tokens tokens, int read, int promised, String thing) {
    if (!tokens.hasNext()) {
      throw tokens.error(
          "the header promises %s, but the file ends after %d. Is it cut short?"
              .formatted(counted(promised, thing), read));
    }
  }

  private static void expectEnd(Tokens tokens, int promised, String thing) {
    if (tokens.hasNext()) {
      String extra = tokens.next("more text");
      throw tokens.error(
          "'%s' follows the %s that the header promises. Correct the header."
              .formatted(extra, counted(promised, thing)));
    }
  }

  private static String counted(int count, String thing) {
    return count + " " + thing + (count == 1 ? "" : "s");
  }
}
