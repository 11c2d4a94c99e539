package dev.kinbo.launcher.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.google.common.base.Splitter;
import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Row;
import dev.kinbo.engine.input.SourceFile;
import dev.kinbo.launcher.files.FileKind.Syntax;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a {@link FileKind} from the start of a file. */
final class FileSniffer {
  private static final int HEAD_BYTES = 1 << 16;
  private static final Pattern ELEMENT = Pattern.compile("<([a-z][\\w:-]*)");
  private static final Pattern JSON_KEY = Pattern.compile("\"([a-z_]+)\"\\s*:");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");

  private FileSniffer() {}

  static FileKind kindOf(Path file) {
    if (!Files.isRegularFile(file)) {
      return plain(Syntax.NOTHING);
    }
    byte[] head;
    try (InputStream stream = Files.newInputStream(file)) {
      head = stream.readNBytes(HEAD_BYTES);
    } catch (IOException fault) {
      throw new InputException(
          file + " exists and cannot be read, so it is not replaced. Choose another name.", fault);
    }
    String raw = new String(head, ISO_8859_1);
    if (raw.startsWith("PK\3\4")) {
      return workbook(file);
    }
    boolean wide = raw.startsWith("\377\376") || raw.startsWith("\376\377");
    String text = new String(head, wide ? UTF_16 : UTF_8).replace("\uFEFF", "");
    return text.indexOf(0) >= 0
        ? plain(Syntax.BINARY)
        : ofText(text.strip().toLowerCase(Locale.ROOT), file);
  }

  private static FileKind ofText(String text, Path file) {
    if (text.isEmpty() || text.equals("{}")) {
      return plain(Syntax.NOTHING);
    }
    Matcher root = ELEMENT.matcher(text);
    if (text.startsWith("<") && root.find()) {
      return text.startsWith("<!doctype html") || root.group(1).matches("html|head|body")
          ? plain(Syntax.PAGE)
          : new FileKind(Syntax.XML, names(ELEMENT, text));
    }
    List<String> keys = names(JSON_KEY, text);
    if (text.matches("(?s)[{\\[].*") && !keys.isEmpty()) {
      Set<String> outer = outerKeys(file);
      if (outer.contains("instanceSha256")) {
        return plain(Syntax.CHECKPOINT);
      }
      return outer.contains("solution") || outer.contains("formatVersion")
          ? plain(Syntax.RESULT)
          : new FileKind(
              Syntax.JSON, keys.stream().filter(key -> !key.equals("feasible")).toList());
    }
    return ofLines(text.lines().filter(line -> !line.isBlank() && !line.startsWith("#")).toList());
  }

  private static List<String> names(Pattern name, String text) {
    return name.matcher(text).results().map(found -> found.group(1)).distinct().toList();
  }

  /** A table's first two rows have the same number of cells. */
  private static FileKind ofLines(List<String> lines) {
    for (char delimiter : lines.size() < 2 ? new char[0] : ",;\t|".toCharArray()) {
      List<String> header = cells(lines.get(0).replace("\"", ""), delimiter);
      List<String> first = cells(QUOTED.matcher(lines.get(1)).replaceAll(""), delimiter);
      if (header.size() > 1 && header.size() == first.size()) {
        return new FileKind(Syntax.TABLE, header);
      }
    }
    return plain(Syntax.TEXT);
  }

  private static List<String> cells(String line, char delimiter) {
    return Splitter.on(delimiter).trimResults().splitToList(line);
  }

  private static Set<String> outerKeys(Path file) {
    Set<String> keys = new HashSet<>();
    try (JsonParser parser = new JsonFactory().createParser(file.toFile())) {
      parser.nextToken();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        keys.add(parser.currentName());
        parser.nextToken();
        parser.skipChildren();
      }
    } catch (IOException damaged) {
      // The keys before the damage tell enough.
    }
    return keys;
  }

  private static FileKind workbook(Path file) {
    try (SourceFile source = SourceFile.open(file)) {
      Iterator<Row> rows = source.rows().iterator();
      if (!rows.hasNext()) {
        return plain(Syntax.WORKBOOK);
      }
      Row header = rows.next();
      return new FileKind(
          Syntax.WORKBOOK,
          IntStream.range(0, header.size())
              .mapToObj(cell -> header.text(cell).toLowerCase(Locale.ROOT))
              .toList());
    } catch (InputException otherArchive) {
      return plain(Syntax.BINARY);
    }
  }

  private static FileKind plain(Syntax syntax) {
    return new FileKind(syntax, List.of());
  }
}
