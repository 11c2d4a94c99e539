package dev.kinbo.engine.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.io.ByteStreams;
import dev.kinbo.api.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** How far a workbook may expand: when it is unzipped, and again when its cells are spelled out. */
final class ZipBudget {
  /** A cell beyond the last column, for which the library would allocate every cell before it. */
  private static final Pattern FAR_CELL = Pattern.compile("\\sr=[\"'][A-Za-z$]{4,}\\d");

  private final String name;
  private final long limit;
  private long spent;

  private ZipBudget(String name, long zippedBytes) {
    this.name = name;
    limit =
        Math.min(Limits.WORKBOOK_BYTES, Limits.GZIP_ALLOWANCE + Limits.GZIP_RATIO * zippedBytes);
  }

  /**
   * Copies an archive to a file, and unzips it once before any library does.
   *
   * @return a fresh budget, for the cells
   * @throws InputException if it is no workbook, or is too large
   */
  static ZipBudget vet(String name, InputStream bytes, Path copy) throws IOException {
    long size;
    try (OutputStream out = Files.newOutputStream(copy)) {
      size = ByteStreams.limit(bytes, Limits.WORKBOOK_BYTES + 1).transferTo(out);
    }
    ZipBudget claimed = new ZipBudget(name, size);
    claimed.require(size);
    try (ZipFile zip = new ZipFile(copy.toFile(), ISO_8859_1)) {
      List<? extends ZipEntry> entries = zip.stream().toList();
      requireWorkbook(name, entries.stream().map(ZipEntry::getName).toList());
      entries.forEach(entry -> claimed.spend(Math.max(0, entry.getSize())));
      ZipBudget real = new ZipBudget(name, size);
      for (ZipEntry entry : entries) {
        try (InputStream part = zip.getInputStream(entry)) {
          real.unzip(part, entry.getName().contains("worksheets/"));
        }
      }
    }
    return new ZipBudget(name, size);
  }

  void spend(long bytes) {
    require(bytes);
    spent += bytes;
  }

  private void require(long bytes) {
    if (bytes > limit - spent) {
      throw new InputException(
          "%s expands beyond the limit for a workbook: %s MB, and %s times its size. If you trust it, save the sheet as CSV."
              .formatted(name, Limits.WORKBOOK_BYTES >> 20, Limits.GZIP_RATIO));
    }
  }

  private void unzip(InputStream part, boolean isSheet) throws IOException {
    byte[] block = new byte[1 << 16];
    String overlap = "";
    for (int count; (count = part.read(block)) >= 0; ) {
      spend(count);
      if (isSheet) {
        String text = overlap + new String(block, 0, count, ISO_8859_1);
        require(FAR_CELL.matcher(text).find() ? Long.MAX_VALUE : 0);
        overlap = text.substring(Math.max(0, text.length() - Limits.NUMBER_CHARS));
      }
    }
  }

  private static void requireWorkbook(String name, List<String> parts) {
    if (parts.stream().anyMatch(part -> part.matches("(?i).*xl.workbook\\d*\\.xml"))) {
      return;
    }
    String advice = "a zip archive, not text or an .xlsx workbook. Unpack it, or save it as CSV.";
    if (parts.contains("content.xml")) {
      advice = "an OpenDocument file, which is not read. Save it as .xlsx or CSV.";
    } else if (parts.contains("xl/workbook.bin")) {
      advice = "an .xlsb workbook, which is not read. Save it as .xlsx or CSV.";
    } else if (parts.stream().anyMatch(part -> part.endsWith(".kml"))) {
      advice = "zipped KML, which is not read. Convert it to GeoJSON, GPX or CSV.";
    }
    throw new InputException(name + " is " + advice);
  }
}
