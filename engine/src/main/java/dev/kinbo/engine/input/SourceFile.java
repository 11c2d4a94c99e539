package dev.kinbo.engine.input;

import com.google.common.base.Suppliers;
import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.api.Parameter;
import dev.kinbo.api.Settings;
import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Row;
import dev.kinbo.api.io.Source;
import dev.kinbo.api.io.Tokens;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** A file or pipe, gzipped or not and in any usual encoding, as formats read it. For one thread. */
public final class SourceFile implements Source, AutoCloseable {
  /** The options that settle ambiguous files. */
  public static final List<Parameter<?>> PARAMETERS =
      List.of(Text.ENCODING, Delimiter.PARAMETER, DecimalMark.PARAMETER);

  private static final String GZIP_ENDING = ".gz";

  private final Path file;
  private final Context context;
  private final Bytes bytes;
  private final Text text;
  private final String head;
  private final Supplier<Tables> tables;
  private final Supplier<DecimalMark> markOfWords = Suppliers.memoize(this::markShownByWords);
  private final List<SourceFile> siblings = new ArrayList<>();

  private SourceFile(Path file, String name, Bytes bytes, Context context) throws IOException {
    this.file = file;
    this.context = context;
    this.bytes = bytes;
    text = Text.decode(name, bytes, context);
    head = text.head();
    tables = Suppliers.memoize(() -> new Tables(text, head, context));
  }

  /** Opens a file that Kinbo wrote, and that so needs no options and earns no warnings. */
  public static SourceFile open(Path file) {
    return open(
        file,
        new Context() {
          @Override
          public Settings settings() {
            return Settings.DEFAULTS;
          }

          @Override
          public void warn(String message) {}

          @Override
          public void note(String message) {}
        });
  }

  /**
   * Opens a file and settles its encoding.
   *
   * @throws InputException if it is missing, unreadable, not text, or over a limit of size
   */
  public static SourceFile open(Path file, Context context) {
    if (Files.notExists(file)) {
      throw new InputException("There is no file " + file + ".");
    }
    if (Files.isDirectory(file)) {
      throw new InputException(file + " is a folder. Name a file in it.");
    }
    String name = file.getFileName().toString().replaceFirst("(?i)(?<=.)\\.gz$", "");
    try {
      Bytes bytes = new Bytes(file, name);
      try {
        return new SourceFile(file, name, bytes, context);
      } catch (IOException | RuntimeException fault) {
        bytes.close();
        throw fault;
      }
    } catch (IOException fault) {
      throw Faults.unreadable(file.toString(), fault);
    }
  }

  @Override
  public String name() {
    return text.name();
  }

  @Override
  public String head() {
    return head;
  }

  @Override
  public Tokens tokens() {
    return new TextTokens(text, context.settings().get(DecimalMark.PARAMETER), markOfWords);
  }

  @Override
  public boolean hasTable(Column... columns) {
    return tables.get().hasTable(columns);
  }

  @Override
  public Iterable<Row> table(Column... columns) {
    return tables.get().table(columns);
  }

  @Override
  public Iterable<Row> rows() {
    return tables.get().rows();
  }

  @Override
  public Object json() {
    return JsonReader.read(text);
  }

  @Override
  public Optional<Source> sibling(String name) {
    for (String candidate : List.of(name, name + GZIP_ENDING)) {
      Path path = file.resolveSibling(candidate);
      if (path.getFileName().toString().equals(candidate) && Files.isRegularFile(path)) {
        SourceFile sibling = open(path, context);
        siblings.add(sibling);
        return Optional.of(sibling);
      }
    }
    return Optional.empty();
  }

  /** This file, then the siblings that have been opened through it. */
  public List<Path> files() {
    List<Path> files = new ArrayList<>(List.of(file));
    siblings.forEach(sibling -> files.addAll(sibling.files()));
    return files.stream().distinct().toList();
  }

  @Override
  public void close() {
    siblings.forEach(SourceFile::close);
    try {
      bytes.close();
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  private DecimalMark markShownByWords() {
    List<DecimalMark> shown =
        Pattern.compile("\\s+")
            .splitAsStream(head.substring(0, head.lastIndexOf('\n') + 1))
            .map(Numbers::markShownBy)
            .filter(mark -> mark != DecimalMark.AUTO)
            .distinct()
            .toList();
    return shown.size() == 1 ? shown.get(0) : DecimalMark.AUTO;
  }
}
