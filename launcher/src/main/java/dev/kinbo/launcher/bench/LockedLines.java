package dev.kinbo.launcher.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kinbo.api.InputException;
import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A runs file that is open, and locked against other benchmarks. Editors ignore the lock. */
final class LockedLines implements Closeable {
  private final Path path;
  private final RandomAccessFile file;
  private final @Nullable Object identity;
  private FileLock lock;

  /** The length that the file has if nobody else has written to it. */
  private long length;

  /** Opens or makes the file, and refuses one that is in use or is no runs file. */
  LockedLines(Path path) throws IOException {
    this.path = path;
    file = new RandomAccessFile(path.toFile(), "rw");
    try {
      identity = Files.readAttributes(path, BasicFileAttributes.class).fileKey();
      lock = lock(file, path);
      length = file.length();
      if (length == 0) {
        append(RunLine.HEADER + "\n");
      } else {
        requireHeader();
      }
    } catch (IOException | RuntimeException failure) {
      file.close();
      throw failure;
    }
  }

  /** Whether someone has replaced, deleted or rewritten the file since it was opened. */
  boolean wasEdited() throws IOException {
    try {
      BasicFileAttributes now = Files.readAttributes(path, BasicFileAttributes.class);
      return now.size() != length || !Objects.equals(now.fileKey(), identity);
    } catch (NoSuchFileException deleted) {
      return true;
    }
  }

  void forEachRun(Consumer<RunLine> action) throws IOException {
    lock.release(); // Reading would undo the lock anyway: it closes the file in this process.
    RunLine.forEachIn(path, action);
    lock = lock(file, path);
  }

  /** Returns once the text is on the disk. */
  void append(String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    file.seek(file.length());
    file.write(bytes);
    file.getFD().sync();
    length += bytes.length;
  }

  /** Ends the last line if it is whole, and else drops it. Says whether it was dropped. */
  boolean mendLastLine() throws IOException {
    long start = length;
    for (; start > 0; start--) {
      file.seek(start - 1);
      if (file.read() == '\n') {
        break;
      }
    }
    if (start == length) {
      return false;
    }
    if (start == 0 || RunLine.isWhole(textBetween(start, length))) {
      append("\n");
      return false;
    }
    file.setLength(start);
    length = start;
    return true;
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  /** Rows that were appended under another header would not match it. */
  private void requireHeader() throws IOException {
    String start = textBetween(0, Math.min(length, RunLine.HEADER.length() + 8));
    if (!start.matches("(?s)\uFEFF?" + RunLine.HEADER + "(\r?\n.*)?")) {
      throw new InputException(
          path
              + ", line 1: this is not the header that kinbo bench writes, so nothing was added."
              + " Choose another --output or, if a spreadsheet saved it, save it as UTF-8 CSV.");
    }
  }

  private String textBetween(long from, long to) throws IOException {
    byte[] bytes = new byte[Math.toIntExact(to - from)];
    file.seek(from);
    file.readFully(bytes);
    return new String(bytes, UTF_8);
  }

  private static FileLock lock(RandomAccessFile file, Path path) throws IOException {
    InputException taken =
        new InputException("Another benchmark is writing " + path + ". Choose another --output.");
    try {
      return Optional.ofNullable(file.getChannel().tryLock()).orElseThrow(() -> taken);
    } catch (OverlappingFileLockException inThisProcess) {
      throw taken;
    }
  }
}
