package dev.kinbo.packing.cutlist;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Format.Match;
import dev.kinbo.api.io.Source;
import dev.kinbo.api.io.Tokens;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The plain layouts in which benchmarks are published: two header lines, then a line for each part.
 * The numbers on each line tell the layouts apart. A reference height is read and thrown away.
 */
final class TextReader {
  private static final Pattern NUMBER = Pattern.compile("[-+]?[\\d.]+([eE][-+]?\\d+)?");

  // The numbers on a part's line: "w h", "id w h", or 2DPackLib's "id w h demand copies profit".
  private static final int PLAIN = 2;
  private static final int NUMBERED = 3;
  private static final int WITH_DEMAND = 6;

  private TextReader() {}

  static Match detect(Source source) {
    List<List<String>> lines =
        source
            .head()
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .limit(3)
            .map(line -> List.of(line.split("\\s+", WITH_DEMAND + 1)))
            .toList();
    boolean plausible =
        lines.size() == 3
            && lines.stream().flatMap(List::stream).allMatch(NUMBER.asMatchPredicate())
            && lines.get(0).size() <= 2
            && lines.get(1).size() <= 2
            && (lines.get(0).size() + lines.get(1).size() < 4 || lines.get(0).get(0).equals("1"))
            && isPartLine(lines.get(2).size());
    return plausible ? Match.PLAUSIBLE : Match.NO;
  }

  static CutList read(Source source, Context context) {
    Tokens tokens = source.tokens();
    List<BigDecimal> first = line(tokens, "the number of pieces", 2);
    List<BigDecimal> second = line(tokens, "the stock's width", 2);
    if (first.size() == 2 && second.size() == 2 && !is(first.get(0), 1)) {
      throw tokens.error("one header line must be the number of pieces alone.");
    }
    PartCollector parts = new PartCollector();
    int lines = readParts(tokens, parts, context);

    boolean widthFirst = first.size() > second.size();
    if (first.size() + second.size() == 2 && !is(first.get(0), lines) && is(second.get(0), lines)) {
      widthFirst = true;
      context.note("Read the first line as the stock's width, since the second counts the pieces.");
    }
    BigDecimal count = widthFirst ? second.get(0) : first.get(first.size() - 1);
    BigDecimal width = (widthFirst ? first : second).get(0);
    if (!is(count, lines)) {
      throw new InputException(
          "%s: the header says %s pieces, but %d lines of pieces follow. Mend one or the other."
              .formatted(source.name(), count, lines));
    }
    return parts.toCutList(source.name(), "", width);
  }

  /** Reads to the end of the file, and returns how many lines there were. */
  private static int readParts(Tokens tokens, PartCollector parts, Context context) {
    int lines = 0;
    int columns = 0;
    int firstId = 1;
    boolean offersSpares = false;
    for (; skipComments(tokens); lines++) {
      List<BigDecimal> numbers = line(tokens, "a piece's size", WITH_DEMAND);
      if (lines == 0) {
        columns = numbers.size();
        firstId = columns > PLAIN && is(numbers.get(0), 0) ? 0 : 1;
      }
      if (numbers.size() != columns || !isPartLine(columns)) {
        throw tokens.error(
            "every piece's line must be alike: 'width height', 'id width height' or 'id width"
                + " height demand copies profit'.");
      }
      // Only the ids tell "id width height" from "width height quantity".
      if (columns > PLAIN && !is(numbers.get(0), firstId + lines)) {
        throw tokens.error(
            "expected the id %d first. For quantities, use a table headed width,height,quantity."
                .formatted(firstId + lines));
      }
      int size = columns == PLAIN ? 0 : 1;
      int quantity =
          columns == WITH_DEMAND ? PartCollector.demand(numbers.get(3), tokens::error) : 1;
      offersSpares |= columns == WITH_DEMAND && !is(numbers.get(4), quantity);
      String name = Integer.toString(firstId + lines);
      parts.add(Part.of(name, numbers.get(size), numbers.get(size + 1), quantity), tokens::error);
    }
    if (offersSpares) {
      context.warn("Some pieces' demand is not their number of copies. The demand is packed.");
    }
    return lines;
  }

  private static List<BigDecimal> line(Tokens tokens, String what, int maxNumbers) {
    skipComments(tokens);
    List<BigDecimal> numbers = new ArrayList<>();
    do {
      if (numbers.size() == maxNumbers) {
        throw tokens.error("expected at most " + maxNumbers + " numbers on this line.");
      }
      numbers.add(tokens.nextDecimal(what));
    } while (tokens.hasNextOnLine() && tokens.peek() != '#');
    return numbers;
  }

  /** Says whether anything follows the comments. */
  private static boolean skipComments(Tokens tokens) {
    while (tokens.peek() == '#') {
      tokens.nextLine("a comment");
    }
    return tokens.hasNext();
  }

  private static boolean isPartLine(int numbers) {
    return numbers == PLAIN || numbers == NUMBERED || numbers == WITH_DEMAND;
  }

  private static boolean is(BigDecimal number, int value) {
    return number.compareTo(BigDecimal.valueOf(value)) == 0;
  }
}
