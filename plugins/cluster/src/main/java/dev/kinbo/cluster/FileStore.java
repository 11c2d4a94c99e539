package dev.kinbo.cluster;

import dev.kinbo.api.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A worker's copies of files, each named by its digest and fetched once. Thread-safe. */
final class FileStore implements AutoCloseable {
  private final Path folder;
  private final Function<String, Optional<byte[]>> cluster;

  FileStore(Function<String, Optional<byte[]>> cluster) throws IOException {
    this.folder = Files.createTempDirectory("kinbo-worker");
    this.cluster = cluster;
  }

  /** The file with this digest, unless the cluster lacks it or holds other content under it. */
  synchronized Optional<Path> find(String digest) throws IOException {
    if (!digest.matches("[0-9a-f]{64}")) {
      throw new InputException("a job names its files by SHA-256, not as '" + digest + "'.");
    }
    Path file = folder.resolve(digest);
    if (Files.notExists(file)) {
      Optional<byte[]> content =
          cluster.apply(digest).filter(bytes -> digest(bytes).equals(digest));
      if (content.isEmpty()) {
        return Optional.empty();
      }
      Files.move(Files.write(folder.resolve("draft"), content.get()), file);
    }
    return Optional.of(file);
  }

  static String digest(byte[] content) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
    } catch (NoSuchAlgorithmException impossible) {
      throw new AssertionError(impossible);
    }
  }

  @Override
  public synchronized void close() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(folder);
  }
}
