package dev.kinbo.engine.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import com.google.common.io.ByteStreams;
import dev.kinbo.api.InputException;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.utils.BoundedSeekableByteChannelInputStream;

/**
 * A file's bytes, which can be read from the top any number of times. A pipe is copied to a
 * temporary file first, and gzip is unzipped to one.
 */
final class Bytes implements Closeable {
  private static final String GZIP_SIGNATURE = "\u001f\u008b";
  private static final int SIGNATURE_BYTES = 16;
  private static final int BLOCK_BYTES = 1 << 17;

  private final FileChannel channel;
  private final long size;

  Bytes(FileChannel channel) throws IOException {
    this.channel = channel;
    size = channel.size();
  }

  static Bytes of(Path file, String name) throws IOException {
    Bytes stored =
        Files.isRegularFile(file)
            ? new Bytes(FileChannel.open(file))
            : copyOf(Files.newInputStream(file), Limits.FILE_BYTES);
    Bytes plain = stored.signature().startsWith(GZIP_SIGNATURE) ? stored.unzip(name) : stored;
    if (plain.size > Limits.FILE_BYTES) {
      plain.close();
      throw new InputException(
          name + " is larger than the limit of " + (Limits.FILE_BYTES >> 30) + " GB.");
    }
    return plain;
  }

  /** A stream from the top. It need not be closed. */
  InputStream open() {
    return new BufferedInputStream(
        new BoundedSeekableByteChannelInputStream(0, Limits.FILE_BYTES, channel), BLOCK_BYTES);
  }

  long size() {
    return size;
  }

  /** The first bytes, as one character each, by which a kind of file is known. */
  String signature() throws IOException {
    return new String(open().readNBytes(SIGNATURE_BYTES), ISO_8859_1);
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  /** Closes these bytes, and gives what they unzip to. */
  private Bytes unzip(String name) throws IOException {
    long most = Limits.GZIP_ALLOWANCE + Limits.GZIP_RATIO * size;
    Bytes plain;
    try (channel) {
      var gzip = GzipCompressorInputStream.builder().setDecompressConcatenated(true);
      plain = copyOf(gzip.setInputStream(open()).get(), Math.min(most, Limits.FILE_BYTES));
    } catch (IOException fault) {
      String reason = fault instanceof EOFException ? "it is cut short" : fault.getMessage();
      throw new InputException(
          "%s: the gzip data cannot be read (%s). Copy or compress the file again."
              .formatted(name, reason),
          fault);
    }
    if (plain.size > most) {
      plain.close();
      throw new InputException(
          "%s expands to more than %s times its size, as a gzip bomb does. If you trust it, unzip it first."
              .formatted(name, Limits.GZIP_RATIO));
    }
    return plain;
  }

  /** Copies a stream and closes it. One that is longer than the limit is cut a byte beyond it. */
  private static Bytes copyOf(InputStream stream, long limit) throws IOException {
    FileChannel copy =
        FileChannel.open(Files.createTempFile("kinbo", null), READ, WRITE, DELETE_ON_CLOSE);
    try (stream) {
      ByteStreams.limit(stream, limit + 1).transferTo(Channels.newOutputStream(copy));
      return new Bytes(copy);
    } catch (IOException fault) {
      copy.close();
      throw fault;
    }
  }
}
