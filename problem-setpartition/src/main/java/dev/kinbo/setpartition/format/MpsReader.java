package dev.kinbo.setpartition.format;

import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Tokens;
import dev.kinbo.setpartition.Sense;
import dev.kinbo.setpartition.format.MpsModel.MpsRow;
import dev.kinbo.setpartition.format.MpsModel.Variable;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads MPS line by line. A line is cut at white space, or at the fixed places if that fails. */
final class MpsReader {
  private static final Set<String> SECTIONS =
      Set.of("NAME", "OBJSENSE", "OBJNAME", "ROWS", "COLUMNS", "RHS", "RANGES", "BOUNDS", "ENDATA");
  private static final Set<String> BOUNDS_WITH_VALUE = Set.of("UP", "UI", "LO", "LI", "FX", "SC");

  private final Tokens tokens;
  private final MpsModel model = new MpsModel();
  private String section = "";
  private @Nullable String objectiveName;
  private int constraints;
  private boolean betweenMarkers;

  MpsReader(Tokens tokens) {
    this.tokens = tokens;
  }

  MpsModel read() {
    while (!section.equals("ENDATA")) {
      if (!tokens.hasNext()) {
        throw tokens.error("the file ends without ENDATA. Is it cut short?");
      }
      String line = tokens.nextLine("a line");
      List<String> words = MpsFields.free(line);
      if (!words.isEmpty() && !line.startsWith("*") && !startsSection(line, words)) {
        readData(line, words);
      }
    }
    return model;
  }

  private boolean startsSection(String line, List<String> words) {
    boolean indented = line.charAt(0) <= ' ';
    if (indented && words.size() > 1 && !section.isEmpty()) {
      return false;
    }
    String keyword = upper(words.get(0));
    // Free MPS need not indent its data, and a set of right-hand sides is often called RHS.
    if (!SECTIONS.contains(keyword) || (words.size() > 1 && !mayHaveArgument(keyword))) {
      if (!indented && words.size() == 1 && !section.startsWith("OBJ")) {
        throw refusal("the section " + words.get(0) + " is not supported");
      }
      return false;
    }
    section = keyword;
    if (words.size() > 1 && keyword.startsWith("OBJ")) {
      readData(line, words.subList(1, words.size()));
    }
    return true;
  }

  private boolean mayHaveArgument(String keyword) {
    return keyword.startsWith("OBJ") || (keyword.equals("NAME") && model.rows.isEmpty());
  }

  private void readData(String line, List<String> words) {
    switch (section) {
      case "OBJSENSE" -> readDirection(upper(words.get(0)));
      case "OBJNAME" -> objectiveName = words.get(0);
      case "ROWS" ->
          readRow(fields(line, words, fields -> fields.size() == 2, "a type and a name"));
      case "COLUMNS" -> readColumn(line, words);
      case "RHS" -> readRightSides(fields(line, words, this::endsInPairs, "rows and values"));
      case "RANGES" -> {
        List<String> fields = fields(line, words, this::endsInPairs, "rows and values");
        throw refusal("row " + fields.get(fields.size() % 2) + " has a range");
      }
      case "BOUNDS" ->
          readBound(
              fields(line, words, f -> boundedVariable(f) != null, "a bound on a known column"));
      default -> throw tokens.error("expected the ROWS section, but found '" + words.get(0) + "'.");
    }
  }

  private List<String> fields(
      String line, List<String> words, Predicate<List<String>> fits, String expected) {
    if (fits.test(words)) {
      return words;
    }
    List<String> fixed = MpsFields.fixed(line);
    if (fits.test(fixed)) {
      return fixed;
    }
    String found = String.join(" ", words);
    throw tokens.error(
        "expected %s in the %s section, but found '%s'. Is each name declared, and spelled alike?"
            .formatted(expected, section, found.substring(0, Math.min(80, found.length()))));
  }

  /** Whether the fields are one or two pairs of a known row and a value, perhaps after a name. */
  private boolean endsInPairs(List<String> fields) {
    for (int index = fields.size() % 2; index < fields.size(); index += 2) {
      if (!model.rows.containsKey(fields.get(index))) {
        return false;
      }
    }
    return fields.size() >= 2;
  }

  private void readDirection(String word) {
    if (!word.startsWith("MAX") && !word.startsWith("MIN")) {
      throw tokens.error("OBJSENSE must be MIN or MAX, not '" + word + "'.");
    }
    model.maximized = word.startsWith("MAX");
  }

  private void readRow(List<String> fields) {
    String name = fields.get(1);
    Sense sense =
        switch (upper(fields.get(0))) {
          case "E" -> Sense.PARTITION;
          case "G" -> Sense.COVER;
          case "L" -> Sense.PACK;
          case "N" -> null;
          default -> throw tokens.error("row " + name + " must have the type N, E, G or L.");
        };
    if (model.rows.put(name, new MpsRow(name, sense, constraints)) != null) {
      throw tokens.error("a second row is called " + name + ". Give each its own name.");
    }
    if (sense != null) {
      constraints++;
    } else if (objectiveName == null) {
      objectiveName = name;
    }
  }

  private void readColumn(String line, List<String> words) {
    int size = words.size();
    if (size >= 2 && words.get(size - 2).equalsIgnoreCase("'MARKER'")) {
      betweenMarkers = upper(words.get(size - 1)).contains("INTORG");
      return;
    }
    List<String> fields =
        fields(line, words, f -> f.size() % 2 == 1 && endsInPairs(f), "a column, rows and values");
    Variable variable =
        model.variables.computeIfAbsent(fields.get(0), name -> new Variable(name, betweenMarkers));
    for (int index = 1; index < fields.size(); index += 2) {
      MpsRow row = row(fields.get(index));
      BigDecimal value = number(fields.get(index + 1));
      if (row.sense == null) {
        if (row.name.equals(objectiveName)) {
          setCost(variable, value);
        }
      } else if (isOne(value)) {
        variable.addRow(row.index);
      } else if (value.signum() != 0) {
        throw refusal(
            "column %s has the coefficient %s in row %s".formatted(variable.name, value, row.name));
      }
    }
  }

  private void setCost(Variable variable, BigDecimal cost) {
    if (variable.cost != null) {
      throw tokens.error("column " + variable.name + " has a second cost. Remove one.");
    }
    variable.cost = cost;
  }

  private void readRightSides(List<String> fields) {
    for (int index = fields.size() % 2; index < fields.size(); index += 2) {
      MpsRow row = row(fields.get(index));
      BigDecimal value = number(fields.get(index + 1));
      if (row.sense != null && !isOne(value)) {
        throw refusal("row " + row.name + " has the right-hand side " + value);
      }
      row.rightSideIsOne = true;
      if (row.sense == null && row.name.equals(objectiveName)) {
        model.constant = value.negate();
      }
    }
  }

  /** The column in "type [set] column [value]", if it is known. */
  private @Nullable Variable boundedVariable(List<String> fields) {
    if (fields.size() < 2 || fields.size() > 4) {
      return null;
    }
    int last = fields.size() - 1;
    Variable beforeLast = last > 1 ? model.variables.get(fields.get(last - 1)) : null;
    if (last == 3 || BOUNDS_WITH_VALUE.contains(upper(fields.get(0)))) {
      return beforeLast;
    }
    return model.variables.getOrDefault(fields.get(last), beforeLast);
  }

  private void readBound(List<String> fields) {
    Variable variable = Objects.requireNonNull(boundedVariable(fields));
    String type = upper(fields.get(0));
    if (type.equals("BV")) {
      variable.integer = true;
      return;
    }
    if (!BOUNDS_WITH_VALUE.contains(type) || type.equals("SC")) {
      throw refusal("column " + variable.name + " has a bound of type " + type);
    }
    BigDecimal value = number(fields.get(fields.size() - 1));
    if (value.signum() != 0 && !isOne(value)) {
      throw refusal("column " + variable.name + " has the bound " + value);
    }
    variable.integer |= type.endsWith("I");
    variable.forced |= isOne(value) && !type.startsWith("U");
    variable.forbidden |= value.signum() == 0 && !type.startsWith("L");
  }

  private MpsRow row(String name) {
    return Objects.requireNonNull(model.rows.get(name));
  }

  private BigDecimal number(String text) {
    if (text.equals("1")) {
      return BigDecimal.ONE;
    }
    try {
      // Fortran writes its exponents with a D.
      BigDecimal value = text.length() > 100 ? null : new BigDecimal(upper(text).replace('D', 'E'));
      if (value != null && Math.abs((long) value.scale()) <= 400) {
        return value;
      }
    } catch (NumberFormatException malformed) {
      throw tokens.error("expected a finite number, but found '" + text + "'.");
    }
    throw tokens.error("a number has too many digits, or too large an exponent.");
  }

  private static boolean isOne(BigDecimal value) {
    return value.compareTo(BigDecimal.ONE) == 0;
  }

  private static String upper(String text) {
    return text.toUpperCase(Locale.ROOT);
  }

  private InputException refusal(String fault) {
    return tokens.error(MpsModel.notASetProblem(fault));
  }
}
