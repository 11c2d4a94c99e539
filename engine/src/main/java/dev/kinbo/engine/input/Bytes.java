package dev.kinbo.engine.input;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.kinbo.api.InputException;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * A file's unzipped bytes, which can be read from the top any number of times, even from a pipe.
 */
final class Bytes implements Closeable {
  private static final int BLOCK_BYTES = 1 << 17;
  private static final byte[] GZIP_MAGIC = {0x1f, (byte) 0x8b};
  private static final int GZIP_TRAILER_BYTES = 8;

  private final String name;

  /** The file itself, or a temporary copy of all that has been taken from the pipe so far. */
  private final FileChannel channel;

  private final @Nullable InputStream pipe;
  private final List<InputStream> inflaters = new ArrayList<>();

  Bytes(Path file, String name) throws IOException {
    this.name = name;
    if (Files.isRegularFile(file)) {
      pipe = null;
      channel = FileChannel.open(file, READ);
    } else {
      pipe = Files.newInputStream(file);
      channel = FileChannel.open(Files.createTempFile("kinbo", null), READ, WRITE, DELETE_ON_CLOSE);
    }
  }

  private Bytes(String name, FileChannel channel) {
    this.name = name;
    this.channel = channel;
    pipe = null;
  }

  /** The bytes of a file that is deleted when they are closed. */
  static Bytes ofTemporary(Path file, String name) throws IOException {
    return new Bytes(name, FileChannel.open(file, READ, DELETE_ON_CLOSE));
  }

  InputStream open() throws IOException {
    if (!Arrays.equals(new Stored().readNBytes(GZIP_MAGIC.length), GZIP_MAGIC)) {
      return new BufferedInputStream(new Stored(), BLOCK_BYTES);
    }
    try {
      inflaters.add(new Inflated(new Stored()));
    } catch (ZipException | EOFException broken) {
      throw damaged(broken);
    }
    return inflaters.get(inflaters.size() - 1);
  }

  @Override
  public void close() throws IOException {
    for (InputStream inflater : inflaters) {
      inflater.close();
    }
    channel.close();
    if (pipe != null) {
      pipe.close();
    }
  }

  private InputException damaged(IOException cause) {
    return new InputException(
        name + ": the gzip data is damaged or cut short. Copy or compress the file again.", cause);
  }

  private void requireWithinLimit(long size) {
    if (size > Limits.FILE_BYTES) {
      throw new InputException(
          name + " is larger than the limit of " + (Limits.FILE_BYTES >> 30) + " GB.");
    }
  }

  private final class Stored extends InputStream {
    private long position;

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int count = channel.read(ByteBuffer.wrap(into, offset, length), position);
      if (count < 0 && pipe != null) {
        count = pipe.read(into, offset, length);
        ByteBuffer fresh = ByteBuffer.wrap(into, offset, Math.max(0, count));
        while (fresh.hasRemaining()) {
          channel.write(fresh);
        }
      }
      position += Math.max(0, count);
      requireWithinLimit(channel.size());
      return count;
    }

    /** GZIPInputStream looks for a further member, as in joined files, only if this is positive. */
    @Override
    public int available() {
      return 1;
    }
  }

  private final class Inflated extends GZIPInputStream {
    private final Stored compressed;
    private long size;

    /** How much of the compressed data the inflater has been given. */
    private long given;

    Inflated(Stored compressed) throws IOException {
      super(compressed, BLOCK_BYTES / 16); // What is read ahead counts in the ratio.
      this.compressed = compressed;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int count;
      try {
        count = super.read(into, offset, length);
      } catch (ZipException | EOFException broken) {
        throw damaged(broken);
      }
      if (count < 0) {
        requireNoBrokenMember();
      }
      size += Math.max(0, count);
      requireWithinLimit(size);
      if (size > Limits.GZIP_ALLOWANCE + Limits.GZIP_RATIO * compressed.position) {
        throw new InputException(
            "%s expands to more than %s times its size, as a gzip bomb does. If you trust it, unzip it first."
                .formatted(name, Limits.GZIP_RATIO));
      }
      return count;
    }

    @Override
    protected void fill() throws IOException {
      super.fill();
      given = compressed.position;
    }

    /** GZIPInputStream takes a further member whose header is cut for the end of the file. */
    private void requireNoBrokenMember() throws IOException {
      ByteBuffer next = ByteBuffer.allocate(1);
      long end = given - inf.getRemaining() + GZIP_TRAILER_BYTES;
      if (channel.read(next, end) > 0 && next.get(0) == Bytes.GZIP_MAGIC[0]) {
        throw damaged(new EOFException());
      }
    }
  }
}
