package dev.kinbo.setpartition.format;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Source;
import dev.kinbo.api.io.Tokens;
import dev.kinbo.setpartition.Sense;
import dev.kinbo.setpartition.format.MpsModel.Ceiling;
import dev.kinbo.setpartition.format.MpsModel.MpsRow;
import dev.kinbo.setpartition.format.MpsModel.Variable;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads MPS line by line. A line is cut at white space, or at the fixed places if that fails. */
final class MpsReader {
  private static final Set<String> SECTIONS =
      Set.of("NAME", "OBJSENSE", "OBJNAME", "ROWS", "COLUMNS", "RHS", "RANGES", "BOUNDS", "ENDATA");
  private static final Set<String> BOUNDS_WITH_VALUE = Set.of("UP", "UI", "LO", "LI", "FX", "SC");

  private static final Pattern PULP_SENSE =
      Pattern.compile("\\*\\h*SENSE\\h*:\\h*(MAX|MIN).*", Pattern.CASE_INSENSITIVE);

  private final Tokens tokens;
  private final String file;
  private final Context context;

  /** For RHS and BOUNDS, the names of the sets met, in order. */
  private final Map<String, Set<String>> sets = new HashMap<>();

  private final MpsModel model = new MpsModel();
  private String section = "";
  private @Nullable String objectiveName;
  private boolean hasSenseSection;
  private boolean betweenMarkers;

  MpsReader(Source source, Context context) {
    tokens = source.tokens();
    file = source.name();
    this.context = context;
  }

  MpsModel read() {
    while (!section.equals("ENDATA")) {
      if (!tokens.hasNext()) {
        throw tokens.error("the file ends without ENDATA. Is it cut short?");
      }
      String line = tokens.nextLine("a line");
      List<String> words = MpsFields.free(line);
      if (line.startsWith("*")) {
        readComment(line);
      } else if (!words.isEmpty() && !words.get(0).equals("$") && !startsSection(line, words)) {
        readData(line, words);
      }
    }
    requireObjective();
    warnOfLaterSets("RHS", "A row keeps the first value that it is given.");
    warnOfLaterSets("BOUNDS", "Only the first counts.");
    return model;
  }

  /** PuLP states the direction in a comment alone. */
  private void readComment(String line) {
    Matcher sense = PULP_SENSE.matcher(line);
    if (!hasSenseSection && model.rows.isEmpty() && sense.matches()) {
      model.maximized = sense.group(1).equalsIgnoreCase("MAX");
    }
  }

  private void requireObjective() {
    MpsRow row = objectiveName == null ? null : model.rows.get(objectiveName);
    if (objectiveName != null && (row == null || row.sense != null)) {
      throw new InputException(
          "%s: OBJNAME says %s, but no row of type N is called so. Correct it, or remove it."
              .formatted(file, objectiveName));
    }
  }

  private void warnOfLaterSets(String keyword, String rule) {
    Set<String> names = sets.getOrDefault(keyword, Set.of());
    if (names.size() > 1) {
      context.warn(
          "%s has %s %s sets, starting with %s. %s"
              .formatted(
                  file,
                  names.size(),
                  keyword,
                  String.join(" and ", names.stream().limit(2).toList()),
                  rule));
    }
  }

  /** Notes a set's name, and says whether it is the section's first. */
  private boolean isFirstSet(String name) {
    Set<String> names = sets.computeIfAbsent(section, unused -> new LinkedHashSet<>());
    names.add(name);
    return names.iterator().next().equals(name);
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
    for (List<String> reading : MpsFields.otherReadings(line)) {
      if (fits.test(reading)) {
        return reading;
      }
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
    hasSenseSection = true;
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
    if (model.rows.put(name, new MpsRow(name, sense)) != null) {
      throw tokens.error("a second row is called " + name + ". Give each its own name.");
    }
    if (sense == null && objectiveName == null) {
      objectiveName = name;
    }
  }

  private void readColumn(String line, List<String> words) {
    for (int index = 0; index + 1 < words.size(); index++) {
      if (words.get(index).equalsIgnoreCase("'MARKER'")) {
        betweenMarkers = upper(words.get(index + 1)).contains("INTORG");
        return;
      }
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
      } else if (value.signum() != 0) {
        if (!isOne(value.abs()) || row.sign == -value.signum()) {
          throw refusal(
              "column %s has the coefficient %s in row %s%s"
                  .formatted(
                      variable.name,
                      value,
                      row.name,
                      isOne(value.abs()) ? ", where others have " + row.sign : ""));
        }
        row.sign = value.signum();
        variable.rows.add(row);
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
    boolean first = fields.size() % 2 == 0 || isFirstSet(fields.get(0));
    for (int index = fields.size() % 2; index < fields.size(); index += 2) {
      MpsRow row = row(fields.get(index));
      BigDecimal value = number(fields.get(index + 1));
      if (row.hasRightSide && !first) {
        continue;
      }
      if (row.sense != null
          && value.signum() != 0
          && (!isOne(value.abs()) || row.sign == -value.signum())) {
        throw refusal("row " + row.name + " has the right-hand side " + value);
      }
      row.hasRightSide = true;
      row.rightSide = value.signum();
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
    boolean namesSet =
        fields.size() == 4
            || (fields.size() == 3
                && !BOUNDS_WITH_VALUE.contains(type)
                && fields.get(2).equals(variable.name));
    if (namesSet && !isFirstSet(fields.get(1))) {
      return;
    }
    variable.integer |= type.equals("BV") || type.equals("UI") || type.equals("LI");
    switch (type) {
      case "BV" -> variable.ceiling = Ceiling.ONE;
      case "PL" -> variable.ceiling = Ceiling.HIGHER;
      case "UP", "UI" -> setUpperBound(variable, fields);
      case "LO", "LI" -> setLowerBound(variable, fields);
      case "FX" -> {
        setLowerBound(variable, fields);
        setUpperBound(variable, fields);
      }
      default -> throw refusal("column " + variable.name + " has a bound of type " + type);
    }
  }

  private void setUpperBound(Variable variable, List<String> fields) {
    String text = fields.get(fields.size() - 1);
    BigDecimal value = text.matches("(?i)\\+?inf(inity)?") ? BigDecimal.TEN : number(text);
    if (value.signum() != 0 && value.compareTo(BigDecimal.ONE) < 0) {
      throw refusal("column " + variable.name + " has the bound " + value);
    }
    variable.forbidden |= value.signum() == 0;
    variable.ceiling = value.compareTo(BigDecimal.ONE) > 0 ? Ceiling.HIGHER : Ceiling.ONE;
  }

  /** A lower bound alone makes a general integer, as in the MIP solvers. */
  private void setLowerBound(Variable variable, List<String> fields) {
    BigDecimal value = number(fields.get(fields.size() - 1));
    if (value.signum() != 0 && !isOne(value)) {
      throw refusal("column " + variable.name + " has the bound " + value);
    }
    variable.forced |= isOne(value);
    if (variable.ceiling == Ceiling.UNSTATED) {
      variable.ceiling = Ceiling.HIGHER;
    }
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
