package dev.kinbo.engine.input;

import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Names;
import dev.kinbo.api.io.Tokens;
import java.math.BigDecimal;
import java.util.function.Supplier;

/** Reads plain numbers straight from the scanner's window, and leaves the rest to Numbers. */
final class TextTokens implements Tokens {
  private static final int MOST_DIGITS = 18;

  /** The powers of ten that a double holds exactly. */
  private static final double[] POWERS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  private final WordScanner scanner;
  private final DecimalMark given;

  /** The mark that the file's other numbers show. Asked only for a word such as 1,234. */
  private final Supplier<DecimalMark> shown;

  /** After {@link #takePlainNumber} succeeds, the word's value is digits / 10^scale. */
  private long digits;

  private int scale;

  TextTokens(Text text, DecimalMark given, Supplier<DecimalMark> shown) {
    this.scanner = new WordScanner(text);
    this.given = given;
    this.shown = shown;
  }

  @Override
  public boolean hasNext() {
    return scanner.hasNext();
  }

  @Override
  public boolean hasNextOnLine() {
    return scanner.hasNextOnLine();
  }

  @Override
  public int peek() {
    return scanner.peek();
  }

  @Override
  public boolean nextStartsLine() {
    return scanner.nextStartsLine();
  }

  @Override
  public String next(String what) {
    require(what);
    scanner.takeWord();
    return scanner.text();
  }

  @Override
  public long nextLong(String what, long min, long max) {
    if (takePlainNumber(what) && scale == 0 && digits >= min && digits <= max) {
      return digits;
    }
    BigDecimal number = anyNumber(what);
    if (!Numbers.isWholeWithin(number, min, max)) {
      throw error(what + " must be " + Faults.wholeNumber(min, max) + ", not " + word() + ".");
    }
    return number.longValueExact();
  }

  @Override
  public double nextDouble(String what) {
    boolean plain = takePlainNumber(what);
    // One operation on two exact doubles rounds correctly (Clinger, 1990).
    if (plain && Math.abs(digits) < 1L << 53 && Math.abs(scale) < POWERS.length) {
      return scale < 0 ? (double) digits * POWERS[-scale] : (double) digits / POWERS[scale];
    }
    double number = plain ? Double.parseDouble(scanner.text()) : anyNumber(what).doubleValue();
    if (!Double.isFinite(number)) {
      throw error(what + " is too large: " + word() + ".");
    }
    return number;
  }

  @Override
  public BigDecimal nextDecimal(String what) {
    return takePlainNumber(what) ? BigDecimal.valueOf(digits, scale) : anyNumber(what);
  }

  @Override
  public String restOfLine() {
    scanner.takeRestOfLine();
    return scanner.text();
  }

  @Override
  public String nextLine(String what) {
    require(what);
    scanner.takeLine();
    return scanner.text();
  }

  @Override
  public int line() {
    return scanner.line();
  }

  @Override
  public InputException error(String message) {
    return scanner.error(message);
  }

  private void require(String what) {
    if (!scanner.hasNext()) {
      throw error("the file ends where " + what + " should follow.");
    }
  }

  /** Takes a word, and says whether it is a number in the form that programs write. */
  private boolean takePlainNumber(String what) {
    require(what);
    scanner.takeWord();
    char[] chars = scanner.window();
    int end = scanner.end();
    boolean negative = chars[scanner.start()] == '-';
    int at = scanner.start() + (negative ? 1 : 0);
    long value = 0;
    int count = 0;
    int beforePoint = -1;
    for (; at < end; at++) {
      char c = chars[at];
      if (c >= '0' && c <= '9') {
        value = 10 * value + (c - '0');
        count++;
      } else if (c == '.' && beforePoint < 0 && given != DecimalMark.COMMA) {
        beforePoint = count;
      } else {
        break;
      }
    }
    digits = negative ? -value : value;
    scale = beforePoint < 0 ? 0 : count - beforePoint;
    return count > 0 && count <= MOST_DIGITS && (at == end || applyExponent(chars, at, end));
  }

  private boolean applyExponent(char[] chars, int start, int end) {
    if ((chars[start] != 'e' && chars[start] != 'E') || start + 1 == end) {
      return false;
    }
    char sign = chars[start + 1];
    int at = start + (sign == '-' || sign == '+' ? 2 : 1);
    if (at == end || end - at > 2) {
      return false;
    }
    int exponent = 0;
    for (; at < end; at++) {
      if (chars[at] < '0' || chars[at] > '9') {
        return false;
      }
      exponent = 10 * exponent + (chars[at] - '0');
    }
    scale += sign == '-' ? exponent : -exponent;
    return true;
  }

  private BigDecimal anyNumber(String what) {
    String word = scanner.text();
    DecimalMark mark = given;
    if (mark == DecimalMark.AUTO && word.indexOf(',') >= 0 && Numbers.isAmbiguous(word)) {
      mark = shown.get();
      if (mark == DecimalMark.AUTO) {
        throw error(DecimalMark.ambiguity(word));
      }
    }
    BigDecimal number = mark == DecimalMark.AUTO ? Numbers.parse(word) : Numbers.parse(word, mark);
    if (number == null) {
      throw error(what + " must be a finite number, not " + word() + ".");
    }
    return number;
  }

  private String word() {
    return Names.quote(scanner.text());
  }
}
