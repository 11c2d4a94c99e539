package dev.kinbo.engine.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.kinbo.api.io.Sink;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A sink over a writer, which it flushes but leaves open. Faults are UncheckedIOExceptions. */
public final class WriterSink implements Sink, AutoCloseable {
  private final Writer writer;
  private @Nullable CsvWriter csv;

  public WriterSink(Writer writer) {
    this.writer = new BufferedWriter(writer, 1 << 16);
  }

  @Override
  public void line(String text) {
    try {
      writer.write(text);
      writer.write('\n');
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  @Override
  public void row(Object... cells) {
    if (csv == null) {
      csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(writer);
    }
    String[] texts = new String[cells.length];
    for (int i = 0; i < cells.length; i++) {
      texts[i] = spell(cells[i]);
    }
    csv.writeRecord(texts);
  }

  @Override
  public void json(Object value) {
    Json.write(value, writer);
    line("");
  }

  @Override
  public void close() {
    try {
      writer.flush();
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  private static String spell(@Nullable Object cell) {
    if (cell instanceof BigDecimal decimal) {
      return decimal.toPlainString();
    }
    if (cell instanceof Double real && Double.isFinite(real)) {
      long whole = real.longValue(); // Most coordinates are whole, and these are quick to spell.
      return Math.abs(real) < 1e15 && (double) whole == real
          ? Long.toString(whole)
          : BigDecimal.valueOf(real).stripTrailingZeros().toPlainString();
    }
    if (cell == null) {
      return "";
    }
    return cell instanceof Number ? cell.toString() : Formulas.escape(cell.toString());
  }
}
