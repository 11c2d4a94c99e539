package dev.kinbo.api.io;

import dev.kinbo.api.InputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * A cursor over the words of a file. Reading passes over line ends, and numbers are parsed without
 * allocation. Each {@code what} names the thing expected, as in "the number of rows", for errors.
 */
public interface Tokens {
  boolean hasNext();

  /** Whether another word follows on the line of the last one read. */
  boolean hasNextOnLine();

  /** The first character of the next word, or -1 at the end of the file. */
  int peek();

  /** Whether the next word stands at the very start of its line, with no indentation. */
  boolean nextStartsLine();

  String next(String what);

  /** The next word as a whole number from {@code min} to {@code max}, inclusive. */
  long nextLong(String what, long min, long max);

  default int nextInt(String what, int min, int max) {
    return (int) nextLong(what, min, max);
  }

  /** So many rows of whole numbers from {@code min} to {@code max}, whatever the line ends. */
  default long[][] nextMatrix(String what, int rows, int columns, long min, long max) {
    // Grown as the numbers come, since the sizes may be only what a header claims.
    return Stream.generate(
            () -> LongStream.generate(() -> nextLong(what, min, max)).limit(columns).toArray())
        .limit(rows)
        .toArray(long[][]::new);
  }

  /** As {@link #nextMatrix}, where each row starts with its number from 1, which is left out. */
  default long[][] nextNumberedRows(String what, int rows, int columns, long min, long max) {
    List<long[]> read = new ArrayList<>();
    for (int number = 1; number <= rows; number++) {
      nextInt("the next number in order", number, number);
      read.add(nextMatrix(what, 1, columns, min, max)[0]);
    }
    return read.toArray(long[][]::new);
  }

  /** Reads these keywords, parted by spaces, and refuses any others. A colon may follow each. */
  default Tokens expect(String keywords) {
    for (String keyword : keywords.split(" ", -1)) {
      String found = next(keyword);
      if (!found.equals(keyword) && !found.equals(keyword + ":")) {
        throw error(
            "expected " + keyword + ", but found '" + found + "'. This format reads no other.");
      }
      if (peek() == ':' && !next("a colon").equals(":")) {
        throw error("expected a space after the colon.");
      }
    }
    return this;
  }

  /** Refuses a file that goes on. */
  default void requireEnd() {
    if (hasNext()) {
      throw error(
          "expected the end of the file, but found '"
              + next("more")
              + "'. Check the sizes at its top.");
    }
  }

  /** The next word as a finite number. */
  double nextDouble(String what);

  /** The next word as an exact number, whose digits and exponent are of a sane size. */
  BigDecimal nextDecimal(String what);

  /** What is left of the line of the last word read, white space and all. */
  String restOfLine();

  /** The line that holds the next word, with its indentation, less any words already read. */
  String nextLine(String what);

  /** The line of the last word read, from 1. */
  int line();

  /** An error to throw, which names the file and that line. */
  InputException error(String message);
}
