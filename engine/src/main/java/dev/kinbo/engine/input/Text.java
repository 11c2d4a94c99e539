package dev.kinbo.engine.input;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Map.entry;
import static java.util.Objects.requireNonNullElse;

import com.google.common.io.ByteStreams;
import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.api.Parameter;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UnicodeBOMInputStream;
import org.mozilla.universalchardet.UniversalDetector;

/** A file's characters. The whole file is vetted once, so its readers meet no decoding fault. */
final class Text {
  static final Parameter<String> ENCODING =
      Parameter.text(
          "encoding", "auto", "The encoding of a file with no byte-order mark, such as Shift_JIS");

  /**
   * What programs write, for the detector's names. The first three are subsets of that. The old
   * Mac's Cyrillic has Windows' small letters, and is named for a file with few capitals.
   */
  private static final Map<String, String> AS_WRITTEN =
      Map.ofEntries(
          entry("US-ASCII", "UTF-8"),
          entry("SHIFT_JIS", "windows-31j"),
          entry("EUC-KR", "x-windows-949"),
          entry("MACCYRILLIC", "windows-1251"));

  /** The detector is given no more, since it takes half a minute for a gigabyte that is no text. */
  private static final int DETECTED_BYTES = 16 << 20;

  private static final int HEAD_CHARS = 1 << 16;

  /** The length of a line is right to within so many characters. */
  private static final int BLOCK_CHARS = 1 << 13;

  private final String name;
  private final Bytes bytes;
  private final Charset charset;
  private final Workbook.@Nullable Copy sheet;
  private long length;
  private boolean hasQuotes;

  private Text(String name, Bytes bytes, Charset charset, Workbook.@Nullable Copy sheet)
      throws IOException {
    this.name = name;
    this.bytes = bytes;
    this.charset = charset;
    this.sheet = sheet;
    vet();
  }

  static Text decode(String name, Bytes bytes, Context context) throws IOException {
    ForeignFormats.refuseBinary(name, bytes.signature());
    String marked = UniversalDetector.detectCharsetFromBOM(bytes.open().readNBytes(4));
    String stated = requireNonNullElse(marked, context.settings().get(ENCODING));
    if (!stated.equals(ENCODING.defaultValue())) {
      return in(stated, name, bytes);
    }
    InputStream start = ByteStreams.limit(bytes.open(), DETECTED_BYTES);
    String found = requireNonNullElse(UniversalDetector.detectCharset(start), "UTF-8");
    Text text = in(AS_WRITTEN.getOrDefault(found, found), name, bytes);
    if (!text.charset.equals(UTF_8)) {
      context.warn(
          "%s was read as %s. If names look wrong, give --set encoding=NAME, such as UTF-8, windows-1250, windows-31j or GBK."
              .formatted(name, text.charset));
    }
    return text;
  }

  /** The text of a workbook's sheet, which has been copied to CSV. */
  static Text ofSheet(String name, Workbook.Copy sheet) throws IOException {
    return new Text(name, sheet.csv(), UTF_8, sheet);
  }

  private static Text in(String encoding, String name, Bytes bytes) throws IOException {
    Charset charset = named(encoding);
    try {
      return new Text(name, bytes, charset, null);
    } catch (CharacterCodingException invalid) {
      BufferedReader lenient = new BufferedReader(new InputStreamReader(bytes.open(), charset));
      throw Faults.at(
          name,
          1 + lenient.lines().takeWhile(line -> !line.contains("\uFFFD")).count(),
          "this is not %s text. Save the file as UTF-8, or give --set encoding=NAME, such as windows-1252 or windows-31j."
              .formatted(charset));
    }
  }

  private static Charset named(String encoding) {
    try {
      return Charset.forName(encoding);
    } catch (IllegalArgumentException unknown) {
      throw new InputException(
          "Unknown encoding '" + encoding + "'. Try UTF-8, windows-1252, Shift_JIS or GBK.",
          unknown);
    }
  }

  String name() {
    return name;
  }

  /** The encoding's name, or "" for a workbook. */
  String encoding() {
    if (isSheet()) {
      return "";
    }
    return (charset.equals(UTF_8) && length == bytes.size() ? US_ASCII : charset).name();
  }

  boolean isSheet() {
    return sheet != null;
  }

  /** Whether a cell is a workbook's number, whose mark is a point whatever the user's locale. */
  boolean isStoredNumber(String cell) {
    return sheet != null && Numbers.isPlain(cell, '.') && !sheet.doubtful().contains(cell);
  }

  /** How many characters there are. */
  long length() {
    return length;
  }

  boolean hasQuotes() {
    return hasQuotes;
  }

  /** A reader from the top, past any byte-order mark. It need not be closed. */
  Reader open() {
    try {
      return new InputStreamReader(new UnicodeBOMInputStream(bytes.open()), charset.newDecoder());
    } catch (IOException fault) {
      throw Faults.unreadable(name, fault);
    }
  }

  String head() throws IOException {
    Reader reader = open();
    char[] head = new char[HEAD_CHARS];
    int size = 0;
    for (int count; (count = reader.read(head, size, head.length - size)) > 0; ) {
      size += count;
    }
    return new String(head, 0, size).replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Decodes every byte, and refuses binary files and endless lines. */
  private void vet() throws IOException {
    Reader reader = open();
    char[] block = new char[BLOCK_CHARS];
    long lineLength = 0;
    for (int count; (count = reader.read(block)) >= 0; ) {
      String chars = new String(block, 0, count); // Its indexOf is vectorized.
      if (chars.indexOf(0) >= 0) {
        throw new InputException(
            name
                + " is not a text file: it holds zero bytes. Only gzip is unpacked on reading. For UTF-16 with no byte-order mark, give --set encoding=UTF-16LE.");
      }
      lineLength = chars.indexOf('\n') >= 0 || chars.indexOf('\r') >= 0 ? 0 : lineLength + count;
      if (lineLength > Limits.LINE_CHARS) {
        throw new InputException(
            name + " has a line longer than the limit of " + Limits.LINE_CHARS + " characters.");
      }
      hasQuotes = hasQuotes || chars.indexOf('"') >= 0;
      length += count;
    }
  }
}
