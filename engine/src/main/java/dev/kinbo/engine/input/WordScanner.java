package dev.kinbo.engine.input;

import dev.kinbo.api.InputException;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;

/** Finds words and lines in a window that slides over a text, with one word of lookahead. */
final class WordScanner {
  private final String name;
  private final Reader reader;

  /** Holds the text from {@link #consumed} to {@link #limit}. */
  private char[] window = new char[1 << 14];

  private int limit;

  /** Where the last word or line taken starts and ends, and the number of its line. */
  private int taken;

  private int consumed;
  private int line = 1;

  /** Whether the four fields below describe the next word. It is empty at the end of the text. */
  private boolean lookedAhead;

  // Offsets from consumed, so that they survive a slide.
  private int nextStart;
  private int nextEnd;
  private int nextLineStart;
  private int nextLine;

  private boolean atTop = true;

  WordScanner(Text text) {
    this.name = text.name();
    this.reader = text.open();
  }

  static boolean isBlank(char c) {
    return c <= ' ' || (c > 127 && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B'));
  }

  boolean hasNext() {
    if (!lookedAhead) {
      lookAhead();
    }
    return nextEnd > nextStart;
  }

  boolean hasNextOnLine() {
    return hasNext() && nextLine == line;
  }

  int peek() {
    return hasNext() ? window[consumed + nextStart] : -1;
  }

  boolean nextStartsLine() {
    return hasNext() && nextStart == nextLineStart && (atTop || nextLine > line);
  }

  /** Takes the word that {@link #hasNext} found. */
  void takeWord() {
    line = nextLine;
    take(nextStart, nextEnd);
  }

  /** Takes the line of the word that {@link #hasNext} found. */
  void takeLine() {
    line = nextLine;
    take(nextLineStart, endOfLine(nextEnd));
  }

  void takeRestOfLine() {
    take(0, endOfLine(0));
  }

  /** Holds what was taken, from {@link #start} to {@link #end}, until the next call that reads. */
  char[] window() {
    return window;
  }

  int start() {
    return taken;
  }

  int end() {
    return consumed;
  }

  String text() {
    return new String(window, taken, consumed - taken);
  }

  int line() {
    return line;
  }

  InputException error(String message) {
    return Faults.at(name, line, message);
  }

  private void take(int from, int to) {
    taken = consumed + from;
    consumed += to;
    lookedAhead = false;
    atTop = false;
  }

  private void lookAhead() {
    int offset = 0;
    nextLine = line;
    nextLineStart = 0;
    for (char previous = ' '; holds(offset) && isBlank(window[consumed + offset]); ) {
      char c = window[consumed + offset++];
      if (c == '\n' || c == '\r') {
        nextLine += c == '\n' && previous == '\r' ? 0 : 1;
        nextLineStart = offset;
      }
      previous = c;
    }
    nextStart = offset;
    while (holds(offset) && !isBlank(window[consumed + offset])) {
      offset++;
    }
    nextEnd = offset;
    lookedAhead = true;
  }

  private int endOfLine(int from) {
    int offset = from;
    while (holds(offset)
        && window[consumed + offset] != '\n'
        && window[consumed + offset] != '\r') {
      offset++;
    }
    return offset;
  }

  private boolean holds(int offset) {
    return consumed + offset < limit || slide();
  }

  private boolean slide() {
    limit -= consumed;
    System.arraycopy(window, consumed, window, 0, limit);
    consumed = 0;
    if (limit >= Limits.RECORD_CHARS) {
      throw error(
          "a word, line or blank stretch from here on is longer than the limit of "
              + Limits.RECORD_CHARS
              + " characters.");
    }
    if (limit == window.length) {
      window = Arrays.copyOf(window, 2 * limit);
    }
    try {
      int count = reader.read(window, limit, window.length - limit);
      limit += Math.max(0, count);
      return count > 0;
    } catch (IOException fault) {
      throw Faults.unreadable(name, fault);
    }
  }
}
