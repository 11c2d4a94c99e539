package dev.kinbo.launcher.solve;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.jr.ob.JSON;
import com.google.common.base.Splitter;
import com.google.common.collect.Maps;
import dev.kinbo.engine.Task;
import dev.kinbo.engine.output.Json;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * A strategy's memory as a checkpoint holds it. Each thread's solutions are lines of JSON, gzipped,
 * in pieces of Base64. As plain JSON, a population would not fit the heap of whoever reads the
 * file.
 */
final class PackedMemory {
  /** Well below the longest string that a JSON file may hold. */
  private static final int PIECE_CHARS = 1 << 20;

  private PackedMemory() {}

  static <X> Map<String, List<List<String>>> pack(
      Task<?, X> task, Map<String, List<List<X>>> memory) {
    return eachShare(memory, solutions -> zip(task, solutions));
  }

  /** Throws a RuntimeException of any kind if the memory is damaged. */
  static <X> Map<String, List<List<X>>> unpack(
      Task<?, X> task, Map<String, List<List<String>>> packed) {
    return eachShare(packed, pieces -> unzip(task, pieces));
  }

  private static <A, B> Map<String, List<B>> eachShare(
      Map<String, List<A>> memory, Function<A, B> change) {
    return new LinkedHashMap<>(
        Maps.transformValues(memory, shares -> shares.stream().map(change).toList()));
  }

  private static <X> List<String> zip(Task<?, X> task, List<X> solutions) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try (OutputStream lines = new QuickGzip(Base64.getEncoder().wrap(text))) {
      for (X solution : solutions) {
        lines.write((Json.write(task.toJson(solution)) + "\n").getBytes(UTF_8));
      }
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
    return Splitter.fixedLength(PIECE_CHARS).splitToList(text.toString(UTF_8));
  }

  private static <X> List<X> unzip(Task<?, X> task, List<String> pieces) {
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    pieces.forEach(piece -> zipped.writeBytes(Base64.getDecoder().decode(piece)));
    JSON json = JSON.std.with(JSON.Feature.USE_BIG_DECIMAL_FOR_FLOATS);
    List<X> solutions = new ArrayList<>();
    try (BufferedReader lines =
        new BufferedReader(
            new InputStreamReader(
                new GZIPInputStream(new ByteArrayInputStream(zipped.toByteArray())), UTF_8))) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        solutions.add(task.fromJson(json.mapFrom(line)));
      }
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
    return solutions;
  }

  private static final class QuickGzip extends GZIPOutputStream {
    QuickGzip(OutputStream target) throws IOException {
      super(target, 1 << 16);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
