package dev.kinbo.engine.output;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The hidden files that are written and then renamed. Each is named after its process. */
final class Drafts {
  private static final Pattern NAME =
      Pattern.compile("\\.(.+)\\.kinbo-(\\d{1,18})-\\p{XDigit}{1,8}\\.tmp");

  /** A draft that has not grown for this long is dead, on whatever machine it was begun. */
  private static final Duration ABANDONED = Duration.ofHours(1);

  private Drafts() {}

  /** Files.createTempFile would hide the result from the user's group, whatever the umask. */
  static Path create(Path file, int tag) throws IOException {
    String name =
        ".%s.kinbo-%s-%x.tmp".formatted(file.getFileName(), ProcessHandle.current().pid(), tag);
    return Files.createFile(file.resolveSibling(name));
  }

  /** Deletes the file's drafts that no other process is writing, and abandoned ones beside it. */
  static void sweep(Path file) {
    Path folder = file.toAbsolutePath().resolveSibling("");
    try (DirectoryStream<Path> hidden = Files.newDirectoryStream(folder, ".*.tmp")) {
      for (Path draft : hidden) {
        Matcher name = NAME.matcher(String.valueOf(draft.getFileName()));
        if (name.matches() && isStale(draft, name, file)) {
          Files.deleteIfExists(draft);
        }
      }
    } catch (IOException | DirectoryIteratorException notOurs) {
      // Tidying is no reason to fail.
    }
  }

  private static boolean isStale(Path draft, Matcher name, Path file) throws IOException {
    boolean ofThisFile = name.group(1).equals(String.valueOf(file.getFileName()));
    boolean inUse =
        ProcessHandle.of(Long.parseLong(name.group(2)))
            .filter(owner -> !owner.equals(ProcessHandle.current()))
            .isPresent();
    Instant touched = Files.getLastModifiedTime(draft).toInstant();
    return (ofThisFile && !inUse) || touched.plus(ABANDONED).isBefore(Instant.now());
  }
}
