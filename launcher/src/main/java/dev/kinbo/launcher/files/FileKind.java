package dev.kinbo.launcher.files;

import dev.kinbo.api.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * What a file plainly is, by its content.
 *
 * @param headings a table's header, the keys of JSON or the elements of XML, in lower case
 */
public record FileKind(Syntax syntax, List<String> headings) {
  /** The outward form of a file. */
  public enum Syntax {
    /** Absent, empty, or a device or pipe: nothing can be lost. */
    NOTHING("nothing"),
    PAGE("a web page"),
    XML("an XML file or a picture"),
    RESULT("a saved result"),
    CHECKPOINT("a checkpoint"),
    JSON("a JSON file"),
    TABLE("a table"),
    WORKBOOK("a workbook"),
    /** Text with none of the other forms. */
    TEXT("a text file"),
    BINARY("a binary or compressed file");

    private final String words;

    Syntax(String words) {
      this.words = words;
    }
  }

  public static FileKind of(Path file) {
    return FileSniffer.kindOf(file);
  }

  /** The kind that a writer makes, found by having it write a temporary file named like this. */
  public static FileKind writtenBy(Consumer<Path> writer, Path like) {
    try {
      Path sample = Files.createTempFile("kinbo-sample-", "-" + like.getFileName());
      try {
        writer.accept(sample);
        return of(sample);
      } finally {
        Files.deleteIfExists(sample);
      }
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  /**
   * Refuses to let a report replace anything but a web page, or unknown text under a page's name.
   *
   * @throws InputException if the file is of another kind
   */
  public static void requirePage(Path file) {
    FileKind present = of(file);
    boolean named = String.valueOf(file.getFileName()).matches("(?i).*\\.html?");
    if (!present.is(Syntax.NOTHING, Syntax.PAGE) && !(named && present.is(Syntax.TEXT))) {
      throw refusal("--report", file, present.toString());
    }
  }

  /** The error for a flag that would replace a file which is {@code what}. */
  public static InputException refusal(String flag, Path file, String what) {
    return new InputException(
        "%s would replace %s, which is %s. Give %s another name, or delete that file first."
            .formatted(flag, file, what, flag));
  }

  public boolean is(Syntax... any) {
    return List.of(any).contains(syntax);
  }

  /** Whether this is surely an earlier output of that kind. A table's later columns may vary. */
  public boolean resembles(FileKind output) {
    if (syntax != output.syntax || syntax == Syntax.TEXT) {
      return false;
    }
    return isTabular() ? leading().equals(output.leading()) : headings.containsAll(output.headings);
  }

  /** Whether nothing shows that this is another kind than that output. */
  public boolean mayBe(FileKind output) {
    if (is(Syntax.NOTHING, Syntax.TEXT) || resembles(output)) {
      return true;
    }
    boolean headed = isTabular() && output.leading().stream().noneMatch(FileKind::isData);
    boolean otherRoot = is(Syntax.XML) && output.headings.indexOf(headings.get(0)) != 0;
    return syntax == output.syntax && !headed && !otherRoot;
  }

  private static boolean isData(String cell) {
    return cell.chars().anyMatch(Character::isDigit);
  }

  private boolean isTabular() {
    return is(Syntax.TABLE, Syntax.WORKBOOK);
  }

  private List<String> leading() {
    return headings.subList(0, Math.min(2, headings.size()));
  }

  @Override
  public String toString() {
    return isTabular() && !headings.isEmpty()
        ? syntax.words + " that starts with '" + String.join(", ", leading()) + "'"
        : syntax.words;
  }
}
