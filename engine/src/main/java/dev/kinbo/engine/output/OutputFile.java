package dev.kinbo.engine.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Sink;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;

/** Saves files so that a crash at any moment leaves either the old file or the new one. */
public final class OutputFile {
  private OutputFile() {}

  /**
   * Writes a draft beside the file, then renames it. A device or a pipe is written directly.
   *
   * @throws InputException if the file cannot be written
   */
  public static void write(Path file, Consumer<Sink> content) {
    save(file, stream -> fill(stream, content));
  }

  /** As {@link #write}, but as a workbook of the content's rows. */
  public static void writeWorkbook(Path file, Consumer<Sink> content) {
    save(file, stream -> WorkbookSink.write(stream, content));
  }

  private static void save(Path file, Consumer<OutputStream> content) {
    try {
      if (isStream(file)) {
        try (OutputStream stream = new FileOutputStream(file.toFile(), true)) {
          content.accept(stream);
        }
      } else {
        replace(followLinks(file), content);
      }
    } catch (IOException fault) {
      throw unwritable(file, fault);
    } catch (UncheckedIOException fault) {
      throw unwritable(file, fault.getCause() == null ? fault : fault.getCause());
    }
  }

  /** Deletes what a killed process, or a writer that was given up, left of this file. */
  public static void discardDrafts(Path file) {
    try {
      Drafts.sweep(followLinks(file));
    } catch (IOException gone) {
      // Then there is nothing beside it either.
    }
  }

  /**
   * Finds out, before any work is done, whether {@link #write} would fail or destroy an input. It
   * also discards the file's old drafts.
   *
   * @throws InputException if so
   */
  public static void requireWritable(Path output, Path... inputs) {
    try {
      for (Path input : inputs) {
        if (Files.exists(output) && Files.exists(input) && Files.isSameFile(output, input)) {
          throw new InputException(
              "Writing " + output + " would overwrite the input file. Choose another name.");
        }
      }
      if (Files.isDirectory(output)) {
        throw new InputException("Cannot write " + output + ": it is a folder. Name a file in it.");
      }
      if (Files.exists(output) && !Files.isWritable(output)) {
        throw new AccessDeniedException(output.toString());
      }
      if (!isStream(output)) {
        Files.delete(createDraft(followLinks(output)));
        discardDrafts(output);
      }
    } catch (IOException fault) {
      throw unwritable(output, fault);
    }
  }

  private static void replace(Path file, Consumer<OutputStream> content) throws IOException {
    Path draft = createDraft(file);
    try {
      // A stream, unlike a channel, is not closed under a thread that is interrupted.
      try (FileOutputStream stream = new FileOutputStream(draft.toFile())) {
        if (Files.exists(file)
            && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
        }
        content.accept(stream);
        stream.getFD().sync();
      }
      Files.move(draft, file, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void fill(OutputStream stream, Consumer<Sink> content) {
    try (WriterSink sink = new WriterSink(new OutputStreamWriter(stream, UTF_8))) {
      content.accept(sink);
    }
  }

  private static Path createDraft(Path file) throws IOException {
    return Drafts.create(file, ThreadLocalRandom.current().nextInt());
  }

  private static boolean isStream(Path file) {
    return Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
  }

  private static Path followLinks(Path file) throws IOException {
    return Files.exists(file) ? file.toRealPath() : file;
  }

  private static InputException unwritable(Path file, Throwable cause) {
    String reason = cause.getMessage();
    if (cause instanceof NoSuchFileException) {
      reason = "there is no such folder, or it takes no new files";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (cause instanceof FileSystemException fault && fault.getReason() != null) {
      reason = fault.getReason();
    }
    return new InputException(
        "Cannot write " + file + ": " + reason + ". Choose another path.", cause);
  }
}
