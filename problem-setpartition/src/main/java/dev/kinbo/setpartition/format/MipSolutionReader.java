package dev.kinbo.setpartition.format;

import dev.kinbo.api.io.Tokens;
import dev.kinbo.setpartition.SetInstance;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One reading of a MIP solver's solution, whose first line tells which solver's form it has. */
final class MipSolutionReader {
  /** How far from 0 or 1 a solver's value may be. */
  private static final double TOLERANCE = 1e-4;

  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern REMARK =
      Pattern.compile("#.*|=obj=.*|(?i:solution status|objective value) ?:.*");

  private final Tokens tokens;

  /** The columns' names, by their spelling in a line. */
  private final Map<String, String> columns = new HashMap<>();

  private final List<String> chosen = new ArrayList<>();

  MipSolutionReader(SetInstance instance, Tokens tokens) {
    this.tokens = tokens;
    for (int column = 0; column < instance.matrix().columns(); column++) {
      columns.put(spelling(instance, column), instance.columnId(column).toString());
    }
  }

  /** A column's name, fit for one line. */
  static String spelling(SetInstance instance, int column) {
    return String.join(" ", MpsFields.free(instance.columnId(column).toString()));
  }

  /** The names of the columns whose value is 1. */
  List<String> read() {
    String first = nextLine();
    if (first.startsWith("<?xml") || first.startsWith("<CPLEX")) {
      readCplex();
    } else if (first.contains(" - objective value ")) {
      readCbc();
    } else if (first.equals("Model status")) {
      readHighs();
    } else if (first.startsWith("Problem:")) {
      readGlpk();
    } else {
      readPair(first);
      while (tokens.hasNext()) {
        readPair(nextLine());
      }
    }
    return chosen;
  }

  /** A name and a value, as from Gurobi and MIPLIB. SCIP adds the cost in brackets. */
  private void readPair(String line) {
    int bracket = line.lastIndexOf(" (obj:");
    String pair = bracket > 0 ? line.substring(0, bracket) : line;
    int space = pair.lastIndexOf(' ');
    String name = pair.substring(0, Math.max(0, space));
    if (columns.containsKey(name) || !REMARK.matcher(line).matches()) {
      take(name, pair.substring(space + 1));
    }
  }

  /** An index, a name and a value. Rows may come first, and then the index starts again. */
  private void readCbc() {
    long last = -1;
    List<Runnable> values = new ArrayList<>();
    while (tokens.hasNext()) {
      if (tokens.peek() == '*') {
        tokens.next("the mark of a broken bound");
      }
      long index = tokens.nextLong("a column's index", 0, Long.MAX_VALUE);
      if (index <= last) {
        values.clear();
      }
      last = index;
      String name = tokens.next("a column's name");
      String value = tokens.next("a column's value");
      tokens.restOfLine();
      values.add(() -> take(name, value));
    }
    values.forEach(Runnable::run);
  }

  private void readHighs() {
    skipTo("# Columns");
    for (String line = nextLine(); !line.startsWith("# Rows"); line = nextLine()) {
      // The sparse form ends each line with the column's index.
      int space = line.lastIndexOf(' ');
      boolean sparse = space > line.indexOf(' ') && !columns.containsKey(line.substring(0, space));
      readPair(sparse ? line.substring(0, space) : line);
      if (!tokens.hasNext()) {
        return;
      }
    }
  }

  /** The printed report: a number, a name, a star for an integer, a value and the bounds. */
  private void readGlpk() {
    skipTo("No. Column name");
    nextLine();
    while (Character.isDigit(tokens.peek())) {
      tokens.next("a column's number");
      String name = tokens.next("a column's name");
      String value = tokens.next("a column's value");
      take(name, value.equals("*") ? tokens.next("a column's value") : value);
      tokens.restOfLine();
    }
  }

  /** CPLEX writes XML with an element on each line. Of several solutions, the first is read. */
  private void readCplex() {
    skipTo("<variables");
    Pattern variable = Pattern.compile("<variable name=\"([^\"]*)\".* value=\"([^\"]*)\".*");
    for (String line = nextLine(); !line.startsWith("</variables"); line = nextLine()) {
      Matcher parts = variable.matcher(line);
      if (!parts.matches()) {
        throw tokens.error("expected a variable with a name and a value, as CPLEX writes it.");
      }
      String name = parts.group(1).replace("&lt;", "<").replace("&gt;", ">").replace("&apos;", "'");
      take(name.replace("&quot;", "\"").replace("&amp;", "&"), parts.group(2));
    }
  }

  private void take(String name, String value) {
    if (name.isEmpty() || !NUMBER.matcher(value).matches()) {
      throw tokens.error(
          "expected a column's name and its value, as in 'x1 1'. Did the solver find a solution?");
    }
    double number = Double.parseDouble(value);
    if (Math.abs(number - 1) <= TOLERANCE) {
      chosen.add(columns.getOrDefault(name, name));
    } else if (Math.abs(number) > TOLERANCE) {
      throw tokens.error(
          "column %s has the value %s, but must be 0 or 1. Give an integer solution."
              .formatted(name, value));
    }
  }

  private void skipTo(String start) {
    do {
      if (!tokens.hasNext()) {
        throw tokens.error("the file has no values of columns. Did the solver find a solution?");
      }
    } while (!nextLine().startsWith(start));
  }

  /** With single spaces between its words. */
  private String nextLine() {
    return String.join(" ", MpsFields.free(tokens.nextLine("a column's name and its value")));
  }
}
