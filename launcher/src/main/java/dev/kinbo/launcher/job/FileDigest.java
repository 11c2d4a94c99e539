package dev.kinbo.launcher.job;

import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import dev.kinbo.api.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Identifies an instance by its content, for jobs, checkpoints and recorded runs. */
public final class FileDigest {
  private FileDigest() {}

  /** The SHA-256 of a file, in hex. */
  public static String sha256(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          Files.exists(file)
              ? file + " must be a file that can be read again, not a folder or a pipe."
              : "There is no file " + file + ".");
    }
    try {
      return MoreFiles.asByteSource(file).hash(Hashing.sha256()).toString();
    } catch (IOException fault) {
      throw new InputException("Cannot read " + file + ". Check its permissions.", fault);
    }
  }
}
