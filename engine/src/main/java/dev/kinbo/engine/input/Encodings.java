package dev.kinbo.engine.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells a file's encoding from its bytes. */
final class Encodings {
  /** What a lenient decoder puts for bytes that it cannot read. */
  static final char REPLACEMENT = '\uFFFD';

  private Encodings() {}

  /** The encoding that a byte-order mark names, or that the zero bytes of UTF-16 betray. */
  static Optional<Charset> marked(byte[] start) {
    if (startsWith(start, 0xef, 0xbb, 0xbf)) {
      return Optional.of(UTF_8);
    }
    if (startsWith(start, 0xff, 0xfe, 0, 0) || startsWith(start, 0, 0, 0xfe, 0xff)) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (startsWith(start, 0xff, 0xfe) || isUtf16(start, 1)) {
      return Optional.of(UTF_16LE);
    }
    if (startsWith(start, 0xfe, 0xff) || isUtf16(start, 0)) {
      return Optional.of(UTF_16BE);
    }
    return Optional.empty();
  }

  /** Whether the bytes start a zip archive, as a workbook's do. */
  static boolean isZip(byte[] start) {
    return startsWith(start, 'P', 'K', 3, 4);
  }

  /**
   * Whether text decoded as GBK is Chinese: nearly all in the common characters, which the bytes of
   * other code pages seldom hit, and not lone characters in Latin words.
   */
  static boolean looksChinese(String text, Charset gbk) {
    int common = 0;
    int other = 0;
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 127) {
        byte[] pair = text.substring(i, i + 1).getBytes(gbk);
        int row = Byte.toUnsignedInt(pair[0]);
        boolean isCommon =
            Byte.toUnsignedInt(pair[pair.length - 1]) >= 0xa1
                && ((row >= 0xb0 && row <= 0xd7) || row == 0xa1 || row == 0xa3);
        if (Character.UnicodeScript.of(text.charAt(i)) == Character.UnicodeScript.LATIN) {
          continue;
        }
        boolean inLatinWord = isLatin(text, i - 1) && isLatin(text, i + 1);
        common += isCommon && !inLatinWord ? 1 : 0;
        other += isCommon && !inLatinWord ? 0 : 1;
      }
    }
    return common > 1 && common >= 4 * other;
  }

  /**
   * Whether text decoded as Shift_JIS is all half-width katakana that can be pronounced. Their
   * bytes are those of common Chinese characters too.
   */
  static boolean isKatakana(String text) {
    return Pattern.compile("[^\\p{ASCII}]+")
        .matcher(text)
        .results()
        .allMatch(
            run ->
                run.group()
                    .matches(
                        "(?:[ｳｶ-ﾄﾊ-ﾎ]ﾞ[ｧ-ｮ]?|[ﾊ-ﾎ]ﾟ[ｬ-ｮ]?|[ｷｼﾁﾆﾋﾐﾘ][ｬ-ｮ]|[ｳｼﾁﾃﾌ][ｧｨｪｫ]|[ｯ-ﾝ･])++"));
  }

  /**
   * Whether text decoded as Shift_JIS is Japanese. Western text often decodes without a fault too,
   * but each accented letter then becomes a lone character in the middle of a Latin word.
   */
  static boolean looksJapanese(String text) {
    Matcher run = Pattern.compile("[^\\p{ASCII}]+").matcher(text);
    int votes = 0;
    while (run.find()) {
      boolean inLatinWord = isLetter(text, run.start() - 1) || isLetter(text, run.end());
      if (run.group().chars().anyMatch(c -> Character.getType(c) == Character.PRIVATE_USE)) {
        votes--;
      } else if (run.end() - run.start() > 1) {
        votes++;
      } else {
        votes += !inLatinWord && Character.isIdeographic(text.charAt(run.start())) ? 1 : -1;
      }
    }
    return votes > 0;
  }

  /** Whether text decoded as UTF-8 has more sound characters than a code page gives by chance. */
  static boolean isDamagedUtf8(String text) {
    long beyondAscii = text.chars().filter(c -> c > 127).count();
    return 2 * text.chars().filter(c -> c == REPLACEMENT).count() <= beyondAscii;
  }

  private static boolean isLatin(String text, int index) {
    return isLetter(text, index) && text.charAt(index) < 128;
  }

  private static boolean isLetter(String text, int index) {
    return index >= 0 && index < text.length() && Character.isLetter(text.charAt(index));
  }

  /** Digits, separators and line ends all have a high byte of zero. */
  private static boolean isUtf16(byte[] start, int highByte) {
    int[] zeros = new int[2];
    for (int i = 0; i < start.length; i++) {
      zeros[i % 2] += start[i] == 0 ? 1 : 0;
    }
    return 10 * zeros[highByte] > start.length && zeros[highByte] > 4 * zeros[1 - highByte];
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || bytes[i] != (byte) prefix[i]) {
        return false;
      }
    }
    return true;
  }
}
